"""Known values, written in a random choice of spellings, read back as they were."""

import csv
import io
import random
import unicodedata

import pytest

from hta_gui.formats.kinds import build_problem
from tests.hta_gui.formats.samples import opened, written, xlsx

# id, lat, lon, position, weight, service, open, close, window
HEADERS = (
    "Order No|Latitude|Longitude|GPS|Gross weight|Time at stop|Earliest time|Latest time|Delivery window",
    "Nº do pedido|Latitude|Longitude|Localização|Peso bruto|"
    "Tempo de descarga|Hora inicial|Hora final|Horário",
    "Número de pedido|Latitud|Longitud|Ubicación|Peso total|"
    "Tiempo de servicio|Hora de inicio|Hora fin|Ventana horaria",
    "N° de commande|Latitude|Longitude|Coordonnées|Poids|"
    "Durée|Heure de début|Heure de fin|Créneau de livraison",
    "Auftragsnummer|Breitengrad|Längengrad|Koordinaten|Gewicht|"
    "Standzeit|Zeitfenster von|Zeitfenster bis|Öffnungszeiten",
    "Numero ordine|Latitudine|Longitudine|Posizione|Peso lordo|"
    "Tempo di sosta|Ora inizio|Ora fine|Fascia oraria",
    "Ordernummer|Breedtegraad|Lengtegraad|Coördinaten|Gewicht|"
    "Stoptijd|Tijdvenster van|Tijdvenster tot|Venstertijd",
)
CLOCKS = (
    "{h:02}:{m:02}",
    "{h}:{m:02}:00",
    "{h}h{m:02}",
    "{h}.{m:02} Uhr",
    "{twelve}:{m:02} {half}",
    "{twelve}.{m:02}{half}",
    "{h:02}{m:02}",
)
PLAIN_TIMES = ("{seconds}", "{minutes}", "2026-03-02 {h:02}:{m:02}")
WINDOWS = ("{}-{}", "{} – {}", "{} to {}", "de {} a {}", "von {} bis {}", "entre {} et {}")
LENGTHS = ("{minutes}", "{minutes} min", "{h}:{m:02}:00", "{seconds} s", "PT{minutes}M", "{h}h{m:02}")
CASES = (
    str,
    str.upper,
    str.lower,
    lambda name: name.replace(" ", "_"),
    lambda name: unicodedata.normalize("NFD", name),
)


def time_text(style, minutes):
    h, m = divmod(minutes, 60)
    half = "pm" if h >= 12 else "am"
    return style.format(h=h, m=m, twelve=(h - 1) % 12 + 1, half=half, minutes=minutes, seconds=60 * minutes)


def angle(value, letters):
    degrees, seconds = divmod(round(abs(value) * 3600, 4), 3600)
    return f"{degrees:.0f}°{seconds // 60:02.0f}'{seconds % 60:.4f}\"{letters[value < 0]}"


def known_stops(chance):
    lat, lon = chance.uniform(-55, 65), chance.uniform(-170, 170)
    return [
        {
            "id": f"K{number}-{chance.randrange(99)}",
            "lat": round(lat + chance.random() / 5, 5),
            "lon": round(lon + chance.random() / 5, 5),
            "kg": chance.randrange(1, 400) * 12.5,
            "service": chance.randrange(5, 95, 5),
            "open": (start := chance.randrange(6 * 60, 9 * 60, 15) + 300 * (number % 2)),
            "close": start + chance.randrange(60, 360, 30),
        }
        for number in range(chance.randint(3, 8))
    ]


def typed_columns(chance, stops, mark):
    def number(value):
        return f"{value:.10g}".replace(".", mark)

    def weight(kg):
        return chance.choice(
            [number(kg), f"{number(kg)} kg", f"{kg / 1000:.4f} t".replace(".", mark), f"{kg * 1000:.0f}g"]
        )

    key, lat, lon, position, load, service, opening, closing, window = chance.choice(HEADERS).split("|")
    length, joined = chance.choice(LENGTHS), chance.choice(WINDOWS)
    columns = {
        key: [stop["id"] for stop in stops],
        load + chance.choice(["", " (kg)", " [kg]"]): [weight(stop["kg"]) for stop in stops],
        service: [time_text(length, stop["service"]) for stop in stops],
    }
    places = [
        {lat: [number(stop["lat"]) for stop in stops], lon: [number(stop["lon"]) for stop in stops]},
        {
            lat: [angle(stop["lat"], "NS") for stop in stops],
            lon: [angle(stop["lon"], "EW") for stop in stops],
        },
        {position: [f"{number(stop['lat'])}; {number(stop['lon'])}" for stop in stops]},
        {position: [f"{angle(stop['lat'], 'NS')} {angle(stop['lon'], 'EW')}" for stop in stops]},
        {position: [f"https://maps.example/?q={stop['lat']:.5f},{stop['lon']:.5f}" for stop in stops]},
    ]
    clock, any_time = chance.choice(CLOCKS), chance.choice(CLOCKS + PLAIN_TIMES)
    times = [
        {window: [joined.format(time_text(clock, s["open"]), time_text(clock, s["close"])) for s in stops]},
        {
            name: [time_text(any_time, s[end]) for s in stops]
            for name, end in ((opening, "open"), (closing, "close"))
        },
    ]
    return columns | chance.choice(places) | chance.choice(times)


def saved(chance, columns, folder):
    names, case = chance.sample(list(columns), len(columns)), chance.choice(CASES)
    rows = [list(map(case, names)), *map(list, zip(*(columns[name] for name in names), strict=True))]
    for _ in range(chance.randrange(3)):
        rows.insert(chance.randrange(len(rows)), chance.choice([[], [""] * len(names)]))
    rows = chance.choice([[], [["Tournée du lundi"]], [["Deliveries", *[""] * (len(names) - 1)], []]]) + rows
    if chance.random() < 0.2:
        return xlsx(folder / "stops.xlsx", Sheet1=rows)
    text = io.StringIO()
    csv.writer(
        text, delimiter=chance.choice(",;\t|"), lineterminator=chance.choice(["\n", "\r\n"])
    ).writerows(rows)
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    content = unicodedata.normalize("NFC", text.getvalue()) if encoding == "cp1252" else text.getvalue()
    return written(folder / "stops.csv", content, encoding)


@pytest.mark.parametrize("seed", range(10))
def test_known_values_come_back(seed, tmp_path):
    chance = random.Random(seed)
    for _ in range(40):
        stops = known_stops(chance)
        columns = typed_columns(chance, stops, chance.choice(".,"))
        problem = build_problem(
            opened(saved(chance, columns, tmp_path), depot=(stops[0]["lat"], stops[0]["lon"]))
        )
        read = [
            {
                "id": s.id,
                "lat": lat,
                "lon": lon,
                "kg": sum(s.demand),
                "service": s.service,
                "open": s.open,
                "close": s.close,
            }
            for s, (lon, lat) in zip(problem.stops, problem.travel.points[1:].round(5).tolist(), strict=True)
        ]
        assert read == stops, columns
