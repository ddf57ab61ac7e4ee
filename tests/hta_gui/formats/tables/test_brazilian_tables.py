"""Tables as dispatchers in Brazil type them, and as their Excel saves them."""

import math

import pytest

from hta_gui.formats.kinds import ROUTING, build_problem
from tests.hta_gui.formats.samples import one_stop, opened, pasted, problem_of, refused, warned, written

ORDERS = """\
Nº do pedido;Cliente;Endereço;Nº;Tipo;Latitude;Longitude;Peso líquido (kg);Cubagem (m³);Hora inicial;\
Hora final;Tempo no cliente;Prioridade
CD;Matriz;Av. Brasil;1;Centro de Distribuição;-22,9056;-47,0608;;;6h;20h;;
0071;Padaria São João;Rua A;120;Entrega;-22,8912;-47,0451;1.200;0,5;8h30;12hs;15 min;sim
0072;Açougue Fé;Rua B;45;Entrega;22°55\xb412\xb4\xb4S;-47,0733;35,5;1,25;9hs30;17:30;1 hora e 30 minutos;não
"""
FLEET = """\
Placa;Capacidade de carga (kg);Capacidade volumétrica (m³);Início do expediente;Fim do expediente;\
Km máx.;Diária;R$/km;Duração do almoço;Início do almoço;Fim do almoço;Garagem
ABC1D23;1.500;8,5;7h;18h;250;R$ 1.180,00;R$ 2,35;1h;11h30;14h;CD
"""


def test_orders_and_a_fleet(tmp_path):
    files = [written(tmp_path / name, text, "cp1252") for name, text in (("a.csv", ORDERS), ("b.csv", FLEET))]
    problem = build_problem(opened(files[0], vehicles=files[1]))
    assert [(s.id, s.demand, s.open, s.close, s.service, s.priority) for s in problem.stops] == [
        ("0071", (1200, 0.5), 510, 720, 15, 1),
        ("0072", (35.5, 1.25), 570, 1050, 90, 0),
    ]
    assert problem.travel.points[2][1] == pytest.approx(-22.92)
    (van,) = problem.vehicles
    assert (van.id, van.capacity, van.shift_start, van.shift_end) == ("ABC1D23", (1500, 8.5), 420, 1080)
    assert (van.max_distance, van.fixed_cost, van.cost_per_distance) == (250, 1180, 2.35)
    assert (van.rest.open, van.rest.latest_start) == (690, 780)


def test_the_name_of_a_shift_is_no_window(tmp_path):
    fleet = written(tmp_path / "fleet.csv", "id,capacity,shift\nvan,9,Shift 1\n")
    assert "shift" in warned(pasted("x,y\n1,1\n", vehicles=fleet), "unused-columns")


def test_a_house_number_is_no_id():
    assert pasted("Rua;Número;x;y\nRua A;120;1;1\nRua B;45;2;2\n").tables["stops"].column("id") == ("1", "2")
    assert pasted("Nº;Rua;x;y\n120;Rua A;1;1\n45;Rua B;2;2\n").tables["stops"].column("id") == ("120", "45")


@pytest.mark.parametrize(
    ("text", "window"),
    [
        ("das 8h às 12h", (480, 720)),
        ("8hs às 12hs", (480, 720)),
        ("8h30min a 12h", (510, 720)),
        ("entre 8 e 12", (480, 720)),
        ("8am-5pm", (480, 1020)),
        ("800-1200", (480, 720)),
        ("8.30-12.00", (510, 720)),
        ("Até 12h", (0, 720)),
        ("a partir das 14:00", (840, math.inf)),
    ],
)
def test_a_window_in_words(text, window):
    stop = one_stop(Janela=text)
    assert (stop.open, stop.close) == window


@pytest.mark.parametrize("text", ["8h-12h / depois", "seg a sex 8h-12h", "8h-12h se não chover"])
def test_a_window_that_is_not_understood_is_refused(text):
    assert text in str(refused(one_stop, Janela=text))


@pytest.mark.parametrize(
    ("text", "patterns", "doubted"),
    [
        ("Terça-feira", ((2,),), False),
        ("Sáb.", ((6,),), False),
        ("2ª e 5ª", ((1, 4),), False),
        ("seg, qua e sex", ((1, 3, 5),), False),
        ("seg e qui ou ter e sex", ((1, 4), (2, 5)), False),
        ("seg/qua", ((1,), (3,)), True),
        ("segunda-feira a quarta-feira", ((1,), (2,), (3,)), True),
        ("Sat-Mon", ((1,), (6,), (7,)), True),
    ],
)
def test_weekdays(text, patterns, doubted):
    dataset = pasted(f"x;y;Dias de visita\n1;1;{text}\n", depot=(0, 0))
    assert build_problem(dataset).stops[0].patterns == patterns
    assert bool(warned(dataset, "listed-days")) == doubted


def test_a_number_of_visits_settles_a_list_of_days():
    dataset = pasted("x;y;Dias;Frequência\n1;1;seg, qua, sex;3x por semana\n", depot=(0, 0))
    assert (build_problem(dataset).stops[0].patterns, dataset.warnings) == (((1, 3, 5),), ())


@pytest.mark.parametrize("text", ["02/03", "1,5", "1-5", "0", "seg a qua a sex"])
def test_what_may_be_no_days_is_refused(text):
    assert text in str(refused(one_stop, days=text))


def test_millions_and_metres_have_points_between_their_thousands():
    problem = problem_of("x;y;peso\n500.000;7.400.000;1.138.106\n", depot=(0, 0))
    assert (problem.travel.points[1].tolist(), problem.stops[0].demand) == (
        [500_000, 7_400_000],
        (1_138_106,),
    )


def test_a_point_that_nothing_explains_is_doubted_in_pasted_cells():
    assert "1.200 was read as 1.2" in warned(pasted("x\ty\tpeso\n1\t1\t1.200\n"), "thousands")
    assert not pasted("x\ty\tpeso\n1.5\t1\t1.234\n").warnings
    assert "1.234 was read as 1.23" in warned(pasted("x,y,peso\n1.5,1,1.234\n2,2,350\n"), "thousands")


def test_degrees_that_excel_took_for_thousands_are_explained():
    faults = ROUTING.cell_faults(pasted("lat;lon\n-229.056;-47.045.123\n"))
    assert [fault.values["remedy"].kind for fault in faults] == ["no-degrees"] * 2
