import pickle

from indoor_planner.core.errors import InputError
from indoor_planner.core.messages import Message, Wording, joined, listing

SHOUTING = Wording(lambda template: template.replace("over", "OVER"), lambda name: f"<{name.lower()}>", ".")


def test_a_message_is_english_with_ids_until_it_is_worded():
    message = Message("{layer!p} has over {count:,} rooms: check {UNITS}", layer="DOORS", count=1200)
    assert message == "DOORS has over 1,200 rooms: check UNITS"
    assert message.worded(SHOUTING) == "<doors> has OVER 1.200 rooms: check <units>"


def test_the_users_own_text_is_never_worded():
    message = Message("{own}; {ours}", own="over {UNITS} {own}", ours=Message("over {UNITS}"))
    assert message.worded(SHOUTING) == "over {UNITS} {own}; OVER <units>"


def test_lists_word_their_items_and_stay_short():
    assert joined(Message(" over "), [Message("{K}"), "{K}", 3]).worded(SHOUTING) == "<k> OVER {K} OVER 3"
    assert listing(range(15)).endswith("10, 11 and 3 more") and listing([]) == ""


def test_an_error_keeps_its_template_between_processes():
    error = pickle.loads(pickle.dumps(InputError("{RANGE} is over {most:g}", most=5.0)))
    assert str(error) == "RANGE is over 5" and error.message.worded(SHOUTING) == "<range> is OVER 5"
