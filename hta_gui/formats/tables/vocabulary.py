"""The words that people put in the names of columns, in English and Portuguese."""

from hta_gui.formats.data.cells import MINUTES_IN

# Other names for each role, the likeliest first, without spaces and without the filler words below.
# Signs fall away too: `R$/km` is rkm, and `Nº do pedido` is nopedido.
_PLACE = {
    "id": "codigo code cod ref reference orderid idpedido ordernumber pedido order "
    "numeropedido nopedido npedido numpedido codigopedido codpedido number numero no num nr n",
    "name": "nome customer cliente company empresa razaosocial nomefantasia title label local destinatario",
    "address": "endereco morada street logradouro rua enderecocompleto fulladdress",
    "lat": "latitude",
    "lon": "longitude lng long",
    "x": "xcoord coordx xcoordinate coordenadax easting utmx utme leste",
    "y": "ycoord coordy ycoordinate coordenaday northing utmy utmn norte",
    "position": "latlon latlng latlong latitudelongitude coordinates coordenadas coords gps location "
    "posicao localizacao",
}
_HOURS = {
    "open": "opens opening openfrom windowstart windowfrom windowopen twstart twopen earliest ready from "
    "start availablefrom abertura abre janelainicio janelainicial iniciojanela janelade inicio "
    "horainicial horarioinicial abreas apartir entregarapartir iniciorecebimento inicioatendimento",
    "close": "closes closing opento openuntil windowend windowto windowclose twend twclose latest due "
    "duedate deadline until to end availableto fechamento fecha janelafim janelafinal fimjanela janelaate "
    "fim termino ate horafinal horariofinal horalimite horariolimite fechaas entregarate fimrecebimento "
    "fimatendimento",
    "window": "janela hours openinghours horario funcionamento "
    "horarioentrega janelaatendimento janelarecebimento recebimento",
}
_WEIGHT, _VOLUME = "weight peso", "volume cubagem"
_AMOUNT = "demanda load carga neededamount amount quantity quantidade qty qtd qtde size workload"
_SKILLS = "skill requiredskills habilidades habilidade competencias requisitos"
SYNONYMS = {
    "stops": {
        **_PLACE,
        **_HOURS,
        "type": "tipo kind tipooperacao operacao",
        "is_depot": "isdepot depot deposito edeposito",
        "demand": f"{_AMOUNT} {_WEIGHT} {_VOLUME} delivery entrega volumes qtdvolumes qtdevolumes",
        "pickup": "pickups coleta collect collection recolha pesocoleta volumecoleta",
        "service": "servico atendimento serviceduration duration duracao deliveryservice tempoentrega "
        "tempoparada stoptime unloading descarga dwell permanencia temponocliente temponolocal",
        "priority": "prioridade",
        "skills": _SKILLS,
        "after": "pickupid apos depois",
        "visits": "visitas frequency frequencia "
        "frequenciasemanal visitassemana visitasporsemana visitsperweek",
        "days": "dias patterns alloweddays "
        "visitdays weekdays diasvisita diavisita diassemana diasemana diasatendimento",
        "vehicle": "veiculo vehicleid idveiculo veiculofixo",
    },
    "vehicles": {
        "id": "codigo code cod plate placa name nome vehicle veiculo number numero type tipo",
        "count": "quantity quantidade qty qtd qtde",
        "capacity": f"capacidade cap payload maxload cargamaxima load carga {_WEIGHT} {_VOLUME} cargautil",
        "start": "startdepot depot deposito origem origin base "
        "depositoorigem depositosaida localsaida garagem",
        "end": "enddepot destino destination depositodestino depositoretorno",
        "shift_start": "starttime availablefrom from open inicioturno turnoinicio iniciojornada inicio saida "
        "horainicial horarioinicial inicioexpediente",
        "shift_end": "endtime availableto to until close fimturno turnofim fimjornada fim termino retorno "
        "horafinal horariofinal fimexpediente",
        "window": "shift turno horario",
        "max_duration": "maxtime max duracaomaxima duracaomax tempomaximo jornada jornadamaxima jornadamax",
        "max_distance": "range autonomia distanciamaxima distanciamax alcance kmmaximo kmmax",
        "speed": "velocidade",
        "fixed_cost": "custofixo custodiario custofixordia diaria",
        "cost_per_km": "costkm custoporkm custokm variablecost custovariavel costpermile costperdistance "
        "rkm custovariavelr",
        "cost_per_hour": "costhour hourlycost custoporhora custohora",
        "skills": _SKILLS,
        "break_minutes": "break breakduration pausa intervalo almoco duracaopausa "
        "duracaoalmoco duracaointervalo",
        "break_from": "breakstart pausainicio iniciopausa intervaloinicio almocoinicio "
        "iniciointervalo inicioalmoco",
        "break_to": "breakend pausafim fimpausa intervalofim almocofim fimintervalo fimalmoco",
    },
    "depots": {**_PLACE, **_HOURS},
    "points": {**_PLACE, "weight": f"peso demand {_AMOUNT} population populacao volume"},
}
_CUSTOMER = "customer client cliente stop parada point ponto site"
SUBJECTS = {
    "stops": _CUSTOMER,
    "points": _CUSTOMER,
    "vehicles": "vehicle vehicles veiculo veiculos",
    "depots": "depot deposito",
}
SMALL_WORDS = "de do da of the in em total estimated estimado media average"
TIME_WORDS = "time tempo hora horario"
LOAD_WORDS = "order pedido gross bruto max maximum maximo maxima liquido net carga util volumetrica"
LOAD_UNITS = {
    **dict.fromkeys(["kg", "kgs", "quilos", *_WEIGHT.split()], "kg"),
    **dict.fromkeys(["m3", "cbm", *_VOLUME.split()], "m3"),
    **dict.fromkeys(["t", "ton", "tons", "tonnes", "toneladas"], "t"),
    **dict.fromkeys(["l", "litres", "liters", "litros"], "l"),
    **dict.fromkeys(["lb", "lbs"], "lb"),
    **dict.fromkeys(["pallets", "paletes"], "pallets"),
    **dict.fromkeys(["boxes", "caixas", "cx"], "boxes"),
    **dict.fromkeys(["units", "unidades", "un"], "units"),
}
KILOMETRES_IN = {"km": 1.0, "kmh": 1.0, "kph": 1.0, "m": 0.001}
KILOMETRES_IN |= dict.fromkeys(["mi", "miles", "mph"], 1.609344)
UNITS = {*LOAD_UNITS, *MINUTES_IN, *KILOMETRES_IN, "deg", "graus", "dd", "wgs84", "hhmm", "r", "eur", "usd"}
# `pickup_time` is no load, although `pickup_crates` is.
NOT_UNITS = {"time", "date", "day", "id", "lat", "lon", "lng", "latitude", "longitude", "x", "y", "address"}
NOT_UNITS |= {"open", "close", "from", "to", "start", "end", "service", "window", "name", "type", "index"}
