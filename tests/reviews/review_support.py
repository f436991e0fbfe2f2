"""A made-up sheet, and what R's metafor 4.8.0 gives for it."""

import studyreport
from support import visible_text, write

SHEET = """\
study,e1,n1,e0,n0,m1,s1,m0,s0,hr,lo,hi,site,dose
Moor,12,150,25,148,5.1,2.1,6,2.3,0.48,0.25,0.92,Ward,40
Alder,8,80,9,82,6.3,2.5,6.4,2.4,0.91,0.37,2.24,Home,10
Kirk,21,400,48,398,4.8,1.9,6.1,2.2,0.44,0.27,0.72,Ward,45
Birch,5,60,14,61,7.2,3,8.9,3.1,0.36,0.14,0.93,Ward,50
Lowe,30,250,33,252,5.9,2.2,6,2.1,0.92,0.58,1.46,Home,15
Cole,0,40,4,41,6.6,2.8,8,2.7,0.55,0.2,1.51,Ward,35
Jade,14,120,13,118,5,2,5.2,2.3,1.06,0.52,2.16,Home,5
Dunn,40,600,90,590,4.4,1.7,5.6,2,0.44,0.31,0.62,Ward,42
Ives,9,95,22,97,6.1,2.6,7.7,2.5,0.42,0.2,0.88,Clinic,
Elm,3,33,9,30,5.5,2.3,7.4,2.6,0.3,0.09,1,,60
Hart,25,310,24,305,7,2.9,6.9,3,1.02,0.6,1.73,Home,8
Fenn,17,140,35,139,4.9,2,6.2,2.2,0.48,0.28,0.82,Ward,38
"""
# By rma(), with test = "knha" beside REML; regtest(model = "lm"); and rma() of the subgroups' own estimates.
# "fixed" ends with Q, "dl" and "reml" with tau², and a slope with p. "without" leaves out the third study.
METAFOR = {
    "risk_ratio": {
        "fixed": [0.5715478, 0.4804182, 0.6799637, 20.38685],
        "egger": [-0.4341328, 0.6734092],
        "dl": [0.5752086, 0.4450138, 0.7434936, 0.0847469],
        "slope dl": [-0.02442707, -0.03559792, -0.01325622, 1.82073e-05],
        "without dl": [0.5956503, 0.4496926, 0.7889818],
        "between dl": [17.96887, 0.0001253458],
        "reml": [0.5752515, 0.4324767, 0.7651609, 0.0839442],
        "slope reml": [-0.02442707, -0.02923155, -0.01962258, 1.10445e-06],
        "without reml": [0.5959746, 0.435202, 0.8161399],
        "between reml": [17.96887, 0.0001253458],
    },
    "mean_difference": {
        "fixed": [-0.936964, -1.062239, -0.8116892, 72.06128],
        "egger": [0.4038788, 0.6948035],
        "dl": [-0.8880984, -1.25392, -0.5222766, 0.3086126],
        "slope dl": [-0.03551805, -0.04419754, -0.02683856, 1.052908e-15],
        "without dl": [-0.8473651, -1.258164, -0.4365659],
        "between dl": [66.03108, 4.587049e-15],
        "reml": [-0.8939169, -1.331616, -0.4562177, 0.3591819],
        "slope reml": [-0.03551805, -0.04251409, -0.028522, 1.118073e-06],
        "without reml": [-0.8504175, -1.331044, -0.3697913],
        "between reml": [66.03108, 4.587049e-15],
    },
    "hedges_g": {
        "fixed": [-0.4064495, -0.4655302, -0.3473688, 91.15105],
        "egger": [0.3085742, 0.7639778],
        "dl": [-0.394028, -0.5770342, -0.2110218, 0.08503628],
        "slope dl": [-0.01730631, -0.02104223, -0.01357039, 1.092259e-19],
        "without dl": [-0.3695007, -0.5679379, -0.1710635],
        "between dl": [84.61005, 4.237995e-19],
        "reml": [-0.3923281, -0.5772273, -0.2074289, 0.06968996],
        "slope reml": [-0.01730631, -0.02095277, -0.01365986, 1.974797e-06],
        "without reml": [-0.366157, -0.564384, -0.1679301],
        "between reml": [84.61005, 4.237995e-19],
    },
    "hazard_ratio": {
        "fixed": [0.5757473, 0.4854683, 0.6828149, 19.24072],
        "egger": [0.01310093, 0.989805],
        "dl": [0.5828585, 0.4578275, 0.7420348, 0.07149586],
        "slope dl": [-0.02419547, -0.03527493, -0.01311602, 1.867271e-05],
        "without dl": [0.6037434, 0.4641199, 0.7853705],
        "between dl": [17.44582, 0.0001628125],
        "reml": [0.5828008, 0.4479416, 0.7582613, 0.07474353],
        "slope reml": [-0.02419547, -0.02603012, -0.02236083, 2.610063e-10],
        "without reml": [0.6036935, 0.4528833, 0.8047236],
        "between reml": [17.44582, 0.0001628125],
    },
    "proportion": {
        "fixed": [0.08483558, 0.07381212, 0.09733233, 18.16783],
        "egger": [-0.05141971, 0.9600037],
        "dl": [0.08640475, 0.07118466, 0.1045129, 0.04898097],
        "slope dl": [-0.01031824, -0.02192443, 0.001287947, 0.08142705],
        "without dl": [0.09150472, 0.07707172, 0.1083233],
        "between dl": [3.157875, 0.2061941],
        "reml": [0.08644211, 0.0702997, 0.1058691, 0.05247124],
        "slope reml": [-0.01023529, -0.02346492, 0.002994339, 0.1140168],
        "without reml": [0.09184033, 0.07617878, 0.1103372],
        "between reml": [2.987808, 0.2244945],
    },
}
ARM = {"name": "Arm", "levels": ["Treated", "Control"], "reference": "Control"}
MEANS = {"n": ["n1", "n0"], "mean": ["m1", "m0"], "sd": ["s1", "s0"]}
DAYS = {"name": "Stay", "unit": "days"}
KINDS = {
    "risk_ratio": ({"events": ["e1", "e0"], "n": ["n1", "n0"]}, {"exposure": ARM}),
    "mean_difference": (MEANS, {"exposure": ARM, "outcome": DAYS}),
    "hedges_g": (MEANS, {"exposure": ARM, "outcome": DAYS}),
    "hazard_ratio": ({"estimate": "hr", "lower": "lo", "upper": "hi"}, {"exposure": ARM}),
    "proportion": ({"events": "e1", "n": "n1"}, {}),
}


def analysis_of(kind, sheet=SHEET, columns=None, data=None, **keys):
    """A key that is given as None is left out."""
    write("sheet.csv", sheet)
    usual, own = KINDS[kind]
    source = {"file": "sheet.csv", "studies": {"label": "study"} | usual | (columns or {})} | (data or {})
    study = {"format": 2, "design": "meta-analysis", "outcome": "Death", "measure": kind, "data": source} | own | keys
    return studyreport.analyze(studyreport.load({key: value for key, value in study.items() if value is not None}))


def table_of(kind, **keys):
    return analysis_of(kind, **keys).to_dict()["tables"][0]


def text_of(kind, detail="worked", **keys):
    return visible_text(studyreport.render(analysis_of(kind, **keys), detail=detail))


def refusal(kind, **keys):
    try:
        analysis_of(kind, **keys)
    except studyreport.StudyError as error:
        (problem,) = error.problems
        assert problem.mend
        return problem.message
    raise AssertionError("it was not refused")


def limits(result):
    return [result[key] for key in ("estimate", "lower", "upper")]
