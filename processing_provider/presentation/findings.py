"""A result in words."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...core.building.goal import BEYOND_TARGET, OVER_BUDGET, SAME_SHARE, SPECK, Gap
from ...core.building.result import Result
from ...core.messages import Message
from .report import Report


def percent(share: float) -> str:
    """Rounded down, so that it never claims too much."""
    return f"{math.floor(share * 1e4 + 1e-9) / 100:g} %"


def summary(result: Result, noun: str) -> Report:
    """The count, the coverage and the bound, and a warning for what is left that the user did not ask to leave."""
    count, coverage = result.count, percent(result.coverage)
    findings = [Message("{noun}: {count:,}; coverage: {coverage}", noun=noun, count=count, coverage=coverage)]
    warnings = list(lost_floor(result.gaps))
    if result.coverage < SAME_SHARE:
        nothing = Message(
            "Nothing of what was asked is covered: check {K}, {BUDGET}, {FORBIDDEN} and the devices' reach"
        )
        warnings.insert(0, nothing)
    else:
        findings += _bound(result)
    return Report([*findings, *specks(result.gaps)], warnings)


def specks(gaps: Sequence[Gap]) -> Iterator[Message]:
    if areas := [gap.polygon.area for gap in gaps if gap.reason == SPECK]:
        area = math.ceil(sum(areas) * 1e4)
        yield Message("Uncovered specks: {specks:,}, of {area:,} cm² in all", specks=len(areas), area=area)


def lost_poses(reasons: Sequence[str | None]) -> Iterator[Message]:
    """A warning for each reason that the user did not ask for."""
    for reason in dict.fromkeys(reasons):
        if reason not in (None, BEYOND_TARGET, OVER_BUDGET):
            yield Message(
                "{count:,} of {poses:,} poses are not covered ({reason}): see {UNCOVERED}",
                count=reasons.count(reason),
                poses=len(reasons),
                reason=reason,
            )


def _bound(result: Result) -> Iterator[Message]:
    among = Message("In any allowed positions") if result.holds_anywhere else Message("Among the positions tried")
    if result.lower_bound is not None:
        is_share = any(gap.reason == BEYOND_TARGET for gap in result.gaps)
        verdict = Message(", as many as this plan has")
        if excess := result.count - result.lower_bound:
            verdict = Message(": this plan has at most {excess:,} more than the best", excess=excess)
        yield Message(
            "{among}, covering {amount} takes at least {lower_bound:,}{verdict}",
            among=among,
            amount=Message("as much") if is_share else Message("the same places"),
            lower_bound=result.lower_bound,
            verdict=verdict,
        )
    elif result.coverage_bound is not None:
        most = math.ceil(result.coverage_bound * 1e4 - 1e-9) / 100
        yield Message("{among}, the budget covers at most {most:g} %", among=among, most=most)


def lost_floor(gaps: Sequence[Gap]) -> Iterator[Message]:
    for reason in dict.fromkeys(gap.reason for gap in gaps):
        if reason not in (BEYOND_TARGET, OVER_BUDGET, SPECK):
            lost = sum(gap.polygon.area for gap in gaps if gap.reason == reason)
            area = f"{lost:,.0f}" if lost >= 100 else f"{lost:.3g}"
            yield Message("{area} m² could not be covered ({reason}): see {UNCOVERED}", area=area, reason=reason)
