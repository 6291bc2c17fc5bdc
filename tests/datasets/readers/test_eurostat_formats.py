import pytest

from datasets.figures import Source
from datasets.findings import Severity
from tests.datasets.readers.samples import codes, figures_in, reading_of, workbook

TOP = [
    ["Data extracted on 01/02/2025 10:00:00 from [ESTAT]"],
    ["Dataset: ", "Victims [tran_sf_railvi__custom_1]"],
    ["Last updated: ", "01/01/2025 23:00"],
    [],
    ["Time frequency", None, "Annual"],
    ["Unit of measure", None, "Number"],
    ["Accident", None, "Total"],
    ["Type of victim", None, "Seriously injured"],
]
PERSONS = ["Category of persons", None, "Others"]
LEGEND = [[], ["Special value"], [":", "not available"], ["Available flags:"], ["p", "provisional"]]
FORMATS = {
    "old TSV": "unit,accident,victim,pers_inv,geo\\time\t2021 \t2020 \n"
    "NR,TOTAL,INJ,OTH,AT\t: c\t4 bp\nNR,OTH,INJ,TOTAL,AT\t9 \t9 \nNR,TOTAL,INJ,OTH,XK\t1 \t1 ",
    "current TSV": "freq,unit,accident,victim,pers_cat,geo\\TIME_PERIOD\t2020 \r\n"
    "A,NR,TOTAL,INJ_SRL,OTH,AT\t4 bp\r\nA,NR,TOTAL,INJ_SRL,OTH,EU27_2020\t90 ",
    "SDMX-CSV 1.0": "DATAFLOW,LAST UPDATE,freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,"
    "OBS_VALUE,OBS_FLAG\n"
    "ESTAT:TRAN_SF_RAILVI(1.0),01/01/25 23:00:00,A,NR,TOTAL,INJ_SRL,OTH,AT,2020,4,bp\n"
    "ESTAT:TRAN_SF_RAILVI(1.0),01/01/25 23:00:00,A,NR,TOTAL,INJ_SRL,OTH,TR,2020,,c",
    "SDMX-CSV with labels": "DATAFLOW,freq,unit,accident,victim,pers_cat,geo,TIME_PERIOD,OBS_VALUE,"
    "OBS_FLAG\nESTAT:TRAN_SF_RAILVI(1.0),Annual,Number,Total,Seriously injured,OTH:Others,"
    "AT:Austria,"
    '2020,4,"break in time series, provisional"\n'
    "ESTAT:TRAN_SF_RAILVI(1.0),Annual,Number,Total,Killed,Others,Türkiye,2020,1,",
    "SDMX-CSV 2.0": "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,unit,Unit of measure,accident,Accident,"
    "victim,Type of victim,pers_cat,Category of persons,geo,Geopolitical entity (reporting),"
    "TIME_PERIOD,Time,OBS_VALUE,Observation value,OBS_FLAG,Status,CONF_STATUS,Confidentiality\n"
    + "\n".join(
        "dataflow,ESTAT:TRAN_SF_RAILVI(1.0),Victims,NR,Number,TOTAL,Total,INJ_SRL,"
        f"Seriously injured,OTH,Others,{geo},2020,,4,,bp,break,,"
        for geo in ("AT,Austria", "ME,Montenegro")
    ),
    "workbook": workbook(
        {
            "Sheet 1": [
                *(*TOP, PERSONS, []),
                ["TIME", "2020", None, "2021"],
                ["GEO (Labels)"],
                ["European Union - 27 countries (from 2020)", 90, None, 80],
                ["Austria", 4, "bp", ":", "c"],
                *LEGEND,
            ]
        }
    ),
    "workbook, states across": workbook(
        {
            "Sheet 1": [
                *TOP,
                PERSONS,
                ["GEO (Labels)", "Austria", None, "Kosovo*"],
                ["TIME"],
                ["2020", 4, "bp", 1],
            ]
        }
    ),
    "workbook, two dimensions down": workbook(
        {
            "Sheet 1": [
                *TOP,
                ["TIME", "TIME", "TIME", "2020"],
                ["GEO (Codes)", "GEO (Labels)", "PERS_CAT (Labels)"],
                ["AT", "Austria", "Others", 4, "bp"],
                ["AT", "Austria", "Unknown", 1],
                ["RS", "Serbia", "Others", 1],
            ]
        }
    ),
}


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_the_same_figure_with_its_flags(name):
    reading = reading_of(FORMATS[name])
    found = [(d.state, d.year, d.figure, d.value, d.source, d.flags) for d in reading.data]
    assert found == [("AT", 2020, "others_seriously_injured", 4, Source.EUROSTAT, "bp")]
    assert [(f.severity, f.code) for f in reading.findings] == [
        (Severity.NOTE, "skipped_countries")
    ]


@pytest.mark.parametrize(
    ("dimensions", "series", "figure", "value"),
    [
        ("unit,accident", "NR,TOTAL", "accidents", 120),
        ("unit,accident", "NR,LVLCROS", "crossing_accidents", 120),
        ("unit,accident", "NR,RSTK_MOT", "rolling_stock_accidents", 120),
        ("train,vehicle,mot_nrg,unit", "TOTAL,TOTAL,TOTAL,THS_TRKM", "train_km", 120_000),
        ("unit,vehicle", "THS_TRKM,TOTAL", "passenger_train_km", 120_000),
        ("unit", "MIO_PKM", "passenger_km", 120_000_000),
        ("tra_infr,unit", "TOTAL,KM", "track_km", 120),
    ],
)
def test_each_dataset_is_told_by_its_dimensions(dimensions, series, figure, value):
    content = f"freq,{dimensions},geo\\TIME_PERIOD\t2020 \nA,{series},EL\t120.000 "
    assert figures_in(content) == {("EL", 2020, figure): value}


def test_other_datasets_are_refused_even_in_the_same_shape():
    canals = "freq,tra_infr,unit,geo\\TIME_PERIOD\t2020\nA,TOTAL,KM,NL\t6000"
    roads = "freq,unit,vehicle,geo\\TIME_PERIOD\t2020\nA,NR,TOTAL,NL\t500"
    assert codes(reading_of(canals, "estat_iww_if_infrastr.tsv")) == ["other_dataset"]
    assert codes(reading_of(roads)) == ["other_dataset"]


def test_a_download_that_was_cut_short_is_refused():
    content = "unit,geo\\time\t2021\t2020\nMIO_PKM,AT\t8000\t7000\nMIO_PKM,BE\t70"
    assert codes(reading_of(content)) == ["unreadable"]
