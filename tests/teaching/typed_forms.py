"""How people type a number, and what each form deserves. The answers are worked from the tables by hand."""

from support import person_time, study
from teaching.set_support import COHORT

CHICKENPOX = study([[18, 134], [3, 4]])
# 63 deaths, where 12 + 30 are expected.
MINERS = {
    "design": "standardisation",
    "outcome": "Death",
    "stratify_by": "Age",
    "standard": {"Young": "2 per 1000", "Old": "10 per 1000"},
    "strata": {"Young": {"events": 18, "time": 6000}, "Old": {"events": 45, "time": 3000}},
}
# (1.960 √0.255 + 0.8416 √0.25)² / 0.1² is 198.96.
PLANNED = {
    "design": "sample-size",
    "planned": "trial",
    "assume": {"reference_risk": 0.2, "risk_ratio": 0.5},
    "power": 0.8,
}
QUESTIONS = {
    "0.276": (CHICKENPOX, "risk_ratio"),
    "72.4%": (CHICKENPOX, "vaccine_effectiveness"),
    "-0.310": (CHICKENPOX, "risk_difference"),
    "p 0.0015": (COHORT, "p"),
    "p 1e-29": (study([[90, 10], [10, 90]]), "p"),
    "p 0.029": (study([[20, 180], [35, 165]]), "p"),
    "p 0.0003": (study([[45, 55], [21, 79]]), "p"),
    "3400": (COHORT, {"question": "How many?", "answer": 3400}),
    "10.07": (COHORT, "pearson"),
    "1,250": (person_time([(125, 10000), (10, 4000)], per=100000), "rate.exposed"),
    "own": (COHORT, {"question": "Deaths per 100,000?", "answer": 12.5}),
    "own 0.1587": (COHORT, {"question": "P(Z > 1)?", "answer": 0.1587}),
    "own 2.5%": (COHORT, {"question": "Prevalence?", "answer": "2.5%"}),
    "own 1/4": (COHORT, {"question": "P(two heads)?", "answer": "1/4"}),
    "own odds": (COHORT, {"question": "Odds of a six?", "answer": 0.2}),
    "0.15": (study([[60, 340], [66, 534]]), "risk.exposed"),
    "df": (COHORT, "df"),
    "NNT 13.3": (study([[20, 180], [35, 165]], "trial"), "nnt"),
    "NNH 13.3": (study([[35, 165], [20, 180]], "trial"), "nnt"),
    "SMR 1.5": (MINERS, "smr"),
    "size 199": (PLANNED, "sample_size"),
    "∞": (study([[9, 0], [3, 8]], "case-control"), "odds_ratio"),
}
# "unsure" is left to a person, or asked again.
FORMS = {
    "0.276": {
        "right": [
            "0.276",
            "0,28",
            ".28",
            " 0.276. ",
            "28%",
            "RR = 0.28",
            "0.118/0.429 = 0.276",
            "2.76e-1",
            "０.２８",
            "0·28",
            "~0.28",
        ],
        "wrong": ["3.62", "0.3", "-0.28", "276"],
        "unsure": ["0.2 or 0.28", "<0.3", "no idea", "1/0", "#VALUE!", "OR = 0.28", "0.28?", "3.62 = 0.28", "- 0.28"],
    },
    "72.4%": {"right": ["0.724", "72%", "72,4 %", "72.4", "724 per 1000"], "wrong": ["0.276", "28%", "0.724%"]},
    "-0.310": {"right": ["-0.31", "−0,31", "- 0.31", "–31%"], "wrong": ["0.31"]},
    "p 0.0015": {
        "right": ["0.0015", "p = .002", "1.5e-3", "1.5 × 10⁻³", "1.5x10^-3"],
        "wrong": ["<0.001", "0", ">0.05"],
        "unsure": ["<0.05"],
    },
    "p 0.029": {
        "right": ["0.025 < p < 0.05", "0.05 > p > 0.025", "between 0.02 and 0.05", ".01<p<.05", "0,025 < p < 0,05"],
        "wrong": ["0.01 < p < 0.025", "0.05 < p < 0.10", "p > 0.1", "p < 0.01"],
        "unsure": ["p < 0.05", "0.001 < p < 0.05", "0.029 < p < 0.03", "0.05 < p < 0.025"],
    },
    "p 0.0003": {"right": ["<0.001", "p < 0.0005", "0.0001 < p < 0.001"], "unsure": ["p < 0.0001"]},
    "3400": {"right": ["3400", "3.400", "3,400", "3 400", "3'400", "3.400,0"], "wrong": ["3.4", "3.500", "34.00"]},
    "p 1e-29": {"right": ["<0.001", "p < .0001", "≤ 0,001", "0", "0.000", "1.1E-29"], "wrong": ["0.05"]},
    "10.07": {"right": ["10.1", "χ²(1) = 10.07", "10,07"], "wrong": ["9.57"], "unsure": ["1007%", "1007 per 100"]},
    "1,250": {
        "right": ["1250", "1,250", "1 250", "1.250,0", "1250 per 100,000", "12.5 per 1000 person-years", "12.5/1000"],
        "wrong": ["0.0125"],
        "unsure": ["125/10001", "12.5 × 10^-3", "1250 person-years"],
    },
    "own": {
        "right": ["12.5", "12.5 per 100,000", "12.5/100,000", "25/2", "0.0125%", "1.25 per 10,000"],
        "wrong": ["125 per 100,000", "12.5%", "12.5 per 1000"],
        "unsure": ["0.000125"],
    },
    "own 0.1587": {"right": ["0.15866", "0.159", "15.9%"], "wrong": ["0.158"], "unsure": ["15.87"]},
    "own 2.5%": {
        "right": ["25 per 1000", "25/1000", "2500 per 100,000"],
        "wrong": ["250 per 1000"],
        "unsure": ["0.025", "2.5 per 1000"],
    },
    "own 1/4": {"right": ["1/4", "25%"], "unsure": ["1:4", "1:3"]},
    "own odds": {"right": ["1:5", "1/5"], "wrong": ["1:6"], "unsure": ["1 in 5", "20%"]},
    "0.15": {"right": ["60/400", "15"], "unsure": ["60:400", "0.15:1", "15 cases"]},
    "df": {"right": ["1"], "wrong": ["3"], "unsure": ["100%", "1 case"]},
    "NNT 13.3": {"right": ["NNT = 14"], "unsure": ["NNH = 14", "number needed to harm = 14", "1 in 14"]},
    "NNH 13.3": {"right": ["NNH = 14", "14"], "unsure": ["NNT = 14"]},
    "SMR 1.5": {"right": ["1.5", "150%"], "wrong": ["15"], "unsure": ["150"]},
    "size 199": {"right": ["199", "200"], "wrong": ["197", "398"], "unsure": ["198"]},
    "∞": {"right": ["∞", "inf", "Infinity"], "wrong": ["0"]},
}
