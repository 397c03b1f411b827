"""The common words for a room's use, in English, German, French, Spanish, Russian, Chinese, Japanese and Korean.

Each list is a regular expression. Words of an alphabet match whole, without case or accents. Chinese, Japanese and
Korean words match anywhere, since those names have no spaces to go by.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from .facts import CIRCULATION, ESCALATOR, LIFT, OUTDOOR, RAMP, ROOM, SHAFT, STAIRS, TOILET, VOID


def _words(alphabetic: str, others: str = "(?!)") -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{alphabetic})(?!\w)|{others}")


_ACCENTS = str.maketrans("äàâáçéèêëîïíñöôóüùûúё", "aaaaceeeeiiinooouuuuе")  # noqa: RUF001
#: What follows says where the room is, and not what it is: stairs by the lift.
_WHERE = _words(
    "by|near|next|beside|behind|under|opposite|to|at|neben|beim?|am|zu[mr]|vor|unter|hinter|pres|sous|vers|derriere|"
    "devant|junto|cerca|bajo|hacia|frente|у|возле|около|под|перед|к"  # noqa: RUF001
)
#: Level 1 to 2 stairs are stairs all the same.
_A_LEVEL = _words(r"level|floor|ground|basement|first|second|third|up|down|ebene|etage|[eou]g|st|nd|rd|th|[a-z]")
#: These make a room of what sounds like a lift or a void.
_NO_WAY = _words(
    r"machine\w*|motor|control room|\w+ (?:equipment|plant|shop|clinic|vacant)|"
    r"\w*maschinenraum|\w*technik\w*|maquinas|машинн\w+",
    "机房|機房|機械室|기계실",
)
_BEFORE_A_LIFT = _words(
    r"lobby|hall|foyer|corridor|\w*vorraum|\w*vorplatz|palier|vestibulo|rellano|холл",
    "梯厅|梯廳|前室|ホール|ロビー|홀|로비",
)
#: English names end in what the room is: a lobby bar is no lobby, and neither is a lecture hall.
_CIRCULATION = _words(
    r"(?:^(?:hall|area)|(?:entrance|circulation) (?:hall|area)|atrium|circulation|concourse|corridor|foyer|hallway|"
    r"landing|lobby|passage|passageway|walkway)(?: \w| north| east| south| west)*$|"
    r"\w*flur|gang|(?:durch|lauben|verbindungs)gang|korridor|diele|eingangshalle|windfang|verkehrsflache|"
    r"couloirs?|degagement|palier|vestibule|hall d(?: entree| accueil)|"
    r"pasillos?|corredor|vestibulo|distribuidor|circulacion|rellano|"
    r"коридор\w*|холл|вестибюль|фойе|тамбур|проход|переход",
    "走廊|走道|过道|過道|通道|连廊|門廳|门厅|大堂|廊下|通路|ロビー|コンコース|エントランス|^ホール$|복도|통로|로비|^홀$",
)
_UNDRESSING = _words(
    r"showers?|shower ?rooms?|(?:changing|change|locker|fitting|dressing) ?(?:rooms?|areas?)|changing$|saunas?|"
    r"^fitting$|baby chang\w+|^(?:ladies|gents|gentlemen|men|women|damen|herren)(?: s)?(?: room)?$|^sanitary$|"
    r"\w*dusch\w*|\w*umkleide\w*|anprobe\w*|^bad$|badezimmer|douches?|vestiaires?|essayage|salles? de bains?|"
    r"duchas?|vestuarios?|vestidor(?:es)?|probador(?:es)?|душ|душев\w+|раздевал\w+|примерочн\w+|ванная",
    "淋浴|浴室|更衣|试衣|試衣|試着|脱衣|シャワー|샤워|탈의|욕실",
)
_GLASS = _words(r"glass|glaz\w+|windows?|\w*glas\w*|fenster|verre|vitr\w+|vidrio|cristal|стекл\w+", "玻璃|ガラス|유리")
#: In order: where a name holds several, the safer reading comes first.
_USES = (
    (VOID, _words(
        r"void(?: \w)?$|void (?:over|above|below)|open ?to ?below|luftraum|deckenoffnung|"
        r"deckendurchbruch|^vide(?: sur .*)?$|tremie$|^vacio$|doble altura|второй свет|проем в перекрытии",
        "上空|挑空|中空$|吹き?抜|보이드|하부 ?개방",
    )),
    (ESCALATOR, _words(
        r"escalators?|(?:roll|fahr)treppen?|escaliers? (?:mecanique|roulant)s?|escaleras? (?:mecanica|electrica)s?|"
        r"эскалатор\w*",
        "扶梯|扶[电電]梯|扶手[电電]梯|エスカレータ|에스컬레이터",
    )),
    (STAIRS, _words(
        r"stairs?|staircases?|stairways?|stairwells?|steps|stepped|\w*stufen|\w*treppen?|"
        r"\w*treppen(?:haus|raum)|\w*stiege|stiegenhaus|"
        r"escaliers?|marches|escaleras?|escalones|peldanos|лестни\w+|ступени",
        "楼梯|樓梯|台阶|階段(?!教室)|계단",
    )),
    (LIFT, _words(
        r"lifts?|elevators?|^elev(?: \w)?$|\w*aufzuge?|aufzugs?schacht|fahrstuhl|ascenseurs?|monte charge|"
        r"ascensor(?:es)?|elevador(?:es)?|montacargas|лифт\w*",
        "电梯|電梯|客梯|货梯|エレベータ|昇降機|엘리베이터|승강기",
    )),
    (RAMP, _words(r"ramps?|\w*rampen?|rampas?|пандус\w*", "坡道|スロープ|傾斜路|경사로")),
    (TOILET, _words(
        r"wc|w c|toilets?|restrooms?|washrooms?|bathrooms?|lavator(?:y|ies)|\w*toiletten?|toilettes|"
        r"(?<!vide )sanitaires?|aseos?|banos?|sanitarios?|туалет\w*|санузел|уборная",
        "卫生间|衛生間|洗手间|洗手間|厕所|廁所|トイレ|便所|手洗|化粧室|화장실",
    )),
    (SHAFT, _words(
        r"shafts?|risers?|ducts?|\w*schacht|gaines?|patinillo|шахта", "管井|管道井|电井|风井|シャフト|샤프트|덕트"
    )),
    (CIRCULATION, _CIRCULATION),
    (OUTDOOR, _words(
        r"(?:outdoor|terrace|balcony|courtyard|patio)(?: \w| area)?$|\w*terrasse|balkon|innenhof|"
        r"balcon|terraza|балкон|терраса|лоджия",
        "阳台|陽台|露台|室外$|バルコニー|テラス|屋外$|발코니|테라스|옥외$",
    )),
)  # fmt: skip


@lru_cache(maxsize=4096)
def use_in(text: str) -> str:
    """The use that a category or a name speaks of, and else `room`."""
    whole, head = _plain(text), _head(text)
    use = next((use for use, words in _USES if words.search(whole if use == VOID and "below" in whole else head)), ROOM)
    if use in (ESCALATOR, LIFT, RAMP, VOID) and _NO_WAY.search(head):
        return ROOM
    return CIRCULATION if use in (ESCALATOR, LIFT, RAMP) and _BEFORE_A_LIFT.search(head) else use


@lru_cache(maxsize=4096)
def is_circulation(category: str) -> bool:
    """A stair landing is, though its use is stairs."""
    return use_in(category) == CIRCULATION or bool(_CIRCULATION.search(_head(category)))


@lru_cache(maxsize=4096)
def is_for_undressing(text: str) -> bool:
    """A shower or a changing room. A room from a drawing has all its labels as its name."""
    return any(_UNDRESSING.search(_head(label)) for label in text.split(";"))


def speaks_of_glass(material: str) -> bool:
    return bool(_GLASS.search(_plain(material)))


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", text).casefold().translate(_ACCENTS)))


def _head(text: str) -> str:
    plain = _plain(text)
    head = _WHERE.split(plain, maxsplit=1)[0].strip()
    return head if _A_LEVEL.sub("", head).strip() else plain
