"""The words by which a column's name tells what it holds, in the languages that exports commonly have."""

import re
import unicodedata


def words(name: str) -> str:
    """The name as lower-case words between single spaces: `StatusByte#2` gives `status byte 2`."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)", " ", unicodedata.normalize("NFKC", name[:200]))
    return " ".join(re.findall(r"[^\W_]+", spaced.lower())) or name.strip()


def _any_of(latin: str, others: str = "") -> re.Pattern[str]:
    whole_words = rf"\b(?:{'|'.join(latin.split())})\b".replace("_", " ")
    return re.compile("|".join([whole_words, *others.split()]))


DATE = _any_of(
    "date datetime datum datumzeit fecha dato päivämäärä дата ^data$ data_e?_?h?ora "
    "(?:yy){1,2}_?mmdd (?:dd_?mm|mmdd)(?:yy){1,2}",
    "日付 日時 日期 날짜",
)
TIME = _any_of(
    "time times timestamp datetime elapsed runtime uptime millis epoch unix unixtime utc x_value zeit uhrzeit "
    "zeitstempel messzeit laufzeit heure horodatage ^temps$ ^temps_(?:s|min|h|ms) hora tiempo tempo ora tijd tid "
    "czas čas aika время hhmmss",
    "時間 時刻 时间 时刻 시간",
)
ELAPSED = _any_of("elapsed duration relative runtime uptime dauer laufzeit durée", "経過")
COUNTER = _any_of(
    "^(?:no|nr|n|num|id|idx|pt|lfd_nr|rec|rn|item|step|point|row|line|seq)$ index record scan sweep "
    "^samples?(?:_(?:no|nr|id|count))?$ count counter number nummer numéro número",
    "^#$ ^№$ 番号 序号 编号 번호",
)
STATUS = _any_of(
    "alarms? alarme alarma alarmout alm alert limit threshold status statusbyte state flags? event message marker "
    "digits ^range$ signature checksum crc serial s_n sn code relay logic annotation comment selections mode "
    "questionable quality sense dio totalizer",
    "アラーム 报警 警報",
)
# A thermometer named by its number, as in `S/N 4711`; without the number, the column holds serial numbers.
SERIAL_NUMBER = re.compile(r"(?:sn|s n|serial)\b.*\d.*")
LIMIT = _any_of("alarms? alarme alarma limit threshold")
SET_POINT = _any_of("set_?points? set_?temp(?:erature)? set_value sollwert solltemperatur soll consigne target ^sp$")
CHANNEL_KEY = _any_of(
    "^(?:ch|chan|channel|kanal|canal|voie|sensor|capteur|probe|sonde|fühler|device|logger|node|tag|instrument|"
    "thermometer|input|entity|serial)(?:_(?:id|no|nr|number|name|label|address))?$ "
    "^(?:id|name|label|address|rom|location|parameter|variable|quantity|metric|field|series|messstelle)$",
    "^チャンネル$ ^通道$",
)
UNIT = _any_of("units? uom einheit(?:en)? unités? unidad(?:es)? unità eenheid", "単位 单位")
VALUE = _any_of("^(?:value|reading|measurement|result|wert|messwert|valeur|valor|state)$")
DIFFERENCE = _any_of("delta diff difference error deviation dev std uncertainty gradient correction", "δ")
OTHER_QUANTITY = _any_of(
    "humidity humid humi hum ^rh ^rel_hum feuchte luftfeuchte luftfeuchtigkeit humidité humedad umidità pressure "
    "druck luftdruck pression presión ^pres$ baro battery batt bat batterie salinity conductivity ^depth$ ^level$ "
    "^light$ lux co_2 oxygen ^wind rssi intensity velocity tilt",
    "湿度 влажность",
)
SUMMARY = re.compile(
    r"(?:mean|average|avg|min(?:imum)?|max(?:imum)?|median|std ?(?:dev)?|stdev|sd|standard deviation|sum|total|count|"
    r"range|mittel(?:wert)?|moyenne|écart type|media|promedio|mkt|平均值?|最大值?|最小值?)(?: value)?"
)


def names_time(name: str) -> bool:
    return bool(TIME.search(words(name)) or DATE.search(words(name)))
