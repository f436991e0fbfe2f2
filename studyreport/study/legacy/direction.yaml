# The words from which direction.py tells the reference level and the event. Each entry is a list, parted by commas.

# The whole label is one of these, or starts with one of `denials`. Nothing but the outcome's own name outranks them.
plain: no, n, none, never, 0, false, placebo, control, controls, unexposed, before, absent, negative
denials: no, not
# One of these stands in the label.
comparators: >-
  placebo, sham, saline, vehicle, control, controls, comparator, comparison, reference, referent, usual, standard,
  routine, conventional, waitlist, wait list, waiting list, watchful waiting, rest of, elsewhere, general population, tau, soc, baseline, normal, healthy, benign,
  wild type, wildtype, never, did not, does not, do not, didn't, doesn't, don't, untreated, unexposed,
  nonoperative, non-operative, nonsurgical, non-surgical, conservative, unvaccinated, uninfected, unaffected,
  best medical, best supportive, supportive care, expectant, dummy, naive, naïve, ruled out, témoin, témoins, kontrolle, kontrollen, controles, controlli, controlos, ohne, sans, sin,
  room air, plain, ordinary, uncoated, advice only, advice alone, brief advice, leaflet, leaflets, pamphlet, booklet, education only,
  information only, observation only, monitoring only, delayed start, attention, donors, volunteers, general population, neighbours,
  neighbors, siblings,
  pre-op, preop, pre-operative, preoperative, pre-treatment, pretreatment, pre-intervention, pre-surgery, pre-training, office,
  clerical, administrative,
  regular care, existing, traditional, status quo, business as usual, inactive drug, sugar pill, unsupplemented,
  ctrl, pbo, bsc, wt, hc, dmso, mock, scrambled, chow, blank, basal, habitual, holdout, default, current practice, nothing, neither,
  unaided, unscreened, undistracted, normothermia, artificial tears, soap and water, typically developing, background, lifelong non, lifelong nonsmoker, nil by mouth, salt water, medical therapy, medical management, spontaneous recovery, ideal, optimal, historical, pbs, isotype, normoxia, unmedicated,
  senza, zonder, gesund, gesunde, sain, sains, sano, sanos, sani, gezond, saudável, zdrowy, frisk
# Of an outcome, the last word is one of these: nothing went wrong.
sound: >-
  intact, uneventful, uncomplicated, undetectable, functioning, patent, coping, dry, continent, sound, spared, preserved, viable,
  unharmed, uninjured, unremarkable, well, limits, mimic, mimics, afebrile, fine, clear, clean, calm, alert, lucid,
  comfortable, stable, safe, sterile, tolerated, unscathed, unhurt, euthyroid, euglycaemic, euglycemic, normoglycaemic,
  normoglycemic, controlled, range, healthy, okay, ok, excluded, nad, euthymic, normoglycaemia, normoglycemia, normally, acceptable, usable, untouched
# Of an exposure, the last word is one of these.
first: not, bareheaded, admission, entry, enrolment, enrollment, intake, rarely, seldom, 0, sober, abstainer, abstainers, teetotal, abstinent, teetotaller, teetotallers
# An outcome whose name has one of `lacks` is the want of a success, or of one of `done`.
lacks: attrition, discontinuation, turnover, unmet, inability, missed, missing, non, no, failure, failed, refusal, refused, default, dropout, drop out, absence, absenteeism, lack, dna
done: >-
  attended, completed, came, returned, accepted, consented, adhered, adherent, took, received, vaccinated, screened, retained, showed up, turned up, enrolled,
  administered, given, collected, picked up, redeemed, voted, washed, complete, up to date, compliant
# A label with one of these has the opposite tone. One with one of `subjects` has none.
negators: no, not, non, never, without, none, nil, zero, didn't, doesn't, out of
subjects: cases, patients
# A name with one of these is the end of the thing beside it: Pain relief, Loss of hearing.
ends: >-
  loss, impairment, difficulty, difficulties, cessation, discontinuation, relief, resolution, healing, clearance, eradication,
  reversal, stopping, weaning, off, remission, recovery, prevention, avoidance, abstinence, absence, lack, free, freedom
# A name that ends in one of these and then a level rules that level out.
unmet: no, not, non, never, without, failure to, failed to, unable to, inability to, refusal to
# With one of these in the name, the thing has not ended: Inadequate pain relief.
unended: non, without, failed, poor, inadequate, incomplete
# What stands before the end must be one of these, because Partial remission is no end of Partial.
endable: >-
  hearing, seeing, sight, vision, smell, walking, swallowing, sleep, sleeping, pregnancy, employment, smoking, vaping, drinking,
  breastfeeding, pain, headache, migraine, fever, nausea, vomiting, itch, cough, symptom, seizure, relapse, recurrence, progression,
  disease, cancer, tumor, tumour, infection, ulcer, wound, lesion, wart, stone, parasite, virus, depression, diabetes, caries,
  fall, stroke, injury, fracture, complication, event
# An outcome whose main word is one of `doings` counts those who are `done`, against `lapses` and `failings`. One of `aims`, or that starts
# with one of `returns`, counts those who did well in any way: not the `ailing`. One of `spoilers` before the word turns it round.
doings: >-
  uptake, coverage, adherence, compliance, attendance, completion, participation, vaccination, immunisation, immunization, hygiene, retention,
  enrolment, enrollment, recruitment, consent, acceptance, documentation, turnout, redemption, collection, initiation, engagement, assessment
aims: >-
  continence, patency, healing, recovery, cure, remission, success, survival, independence, freedom, free, clearance, resolution, relief, reversal,
  eradication, cessation, abstinence, attainment, achievement, improvement, germination, hatchability, graduation, protection, seroprotection,
  salvage, preservation, viability, take, control, engraftment, cardioversion, reattachment, hatching, rooting, sobriety, thriving, soundness, restored, stopped,
  cleared, satisfaction, comfort, coping, goal, quitting, suppression, regrowth, union, concordance
# These are harms, whatever their last word.
lookalikes: >-
  heart failure, cardiac failure, renal failure, kidney failure, liver failure, respiratory failure, organ failure,
  urinary retention, urine retention, fluid retention, water retention, grade retention, placental retention, sputum retention, creatinine clearance
returns: >-
  quitting, stopping, weaning, off, coming off, return to work, return to sport, return to play, return to school, return to driving, freedom from, relief of, relief from, resolution of, recovery from
spoilers: loss, delayed
ailing: ill, sick, unwell, wet, dependent
lapses: >-
  missed, missing, overdue, skipped, refused, declined, defaulted, dropped out, lapsed, forgot, poor, inadequate, incomplete,
  insufficient, suboptimal, partial, partially, irregular, lost, left, withdrew, no-show, dna, abandoned, ignored, short of,
  persisted, persistent, persisting, residual, ongoing, unchanged, retired, sidelined, fell short, deviated, turned down, turned it down, stayed away, stayed home
# Under a name with one of these, Negative is only a hint.
turnings: conversion, clearance, eradication, suppression, cure, elimination, abstinence
# Beside one of these, being clear may be what a trial counts.
lingering: remain, remains, remaining, persisted, persistent, persisting, residual
# These only hint that a level is the event, or the exposed one; those of `idle`, that it is not; and those of `unexposed`,
# that it is the reference.
failings: failed, missed, omitted, rejected
idle: stayed, remained, still, carried on, none, other
unexposed: without, nobody, bare, regular, gauze, ambient, intact, others, unchanged, untouched, avoidance, zero, uncovered, fake, pretend, decaf
# With one of these, a label that holds its variable's name has the thing.
having: still, has, had, have, uses, used, wears, wore, works, worked, takes, took, ate, eats, drank, drinks, with, got, caught, developed, confirmed, present, positive
# The whole label is one of these.
fine: normal, healthy, benign, good, favourable, favorable
unremarkable: well, ok, okay, fine, clear, unchanged, stable, censored, nil, observation, asymptomatic, symptom-free, normotensive, undetected, nonreactive, non-reactive
remarkable: >-
  uninsured, unemployed, nonunion, non-union, non-reassuring, unsteady, infertile, ill, sick, unwell, diseased, disease, case, cases, patients, abnormal, malignant, infected, affected, exposed, treated,
  vaccinated, intervention, treatment, active, experimental, event, refer, referred, confirmed, detected, detectable, reactive, raised,
  preterm, pre-term, premature, stillbirth, stillborn, miscarriage, resistant, stunted, wasted, malnourished, anaemic, anemic,
  alerted, flagged, elevated, impaired, cas, caso, casos, casi, fälle, krank, kranke, erkrankt, malade, malades, enfermo, enfermos, malato, ziek,
  doente, chory, syk, sjuk
# One of these stands in the label, or a word such as Gastritis or Hypertensive. Of an outcome, it decides nothing
# beside one of the `successes`.
mishaps: >-
  embolus, embolism, abscess, abuse, abused, accident, addicted, admitted, adverse, agitated, allergic, allergy, amputated, amputation, anxious,
  arrest, asthma, asthmatic, attack, bedridden, bitten, bled, bleed, bleeding, blind, blocked, breakdown, broke, broken, bullied,
  burn, burned, burnt, came back, cancer, caries, carious, cavities, clot, clotted, collapsed, colonised, colonized, complication,
  complications, confused, constipated, contaminated, cough, cracked, crash, crashed, damaged, deaf, decay, decayed, defaulted,
  defect, defective, deficient, dehisced, dehiscence, dehydrated, delirious, delirium, demented, dementia, depressed, depression,
  deteriorated, diabetes, diabetic, diarrhea, diarrhoea, disabled, dislocated, dislodged, disorder, distressed, dizzy, dropout,
  dropped out, eczema, epilepsy, error, exacerbation, failure, fainted, faulty, febrile, fell, fever, flare, flared,
  fracture, fractured, frail, haemorrhage, hemorrhage, harm, harmed, headache, homeless, hospitalised, hospitalized, hurt,
  incontinent, infarction, infection, infested, inflamed, injured, injury, insomnia, intubated, itchy, jaundice, jaundiced, lame,
  leak, leaked, leaking, lesion, lonely, loosened, loss, malaria, metastasis, metastatic, migraine, miscarried, myopia,
  myopic, nausea, nauseous, necrosis, obese, obstructed, occluded, osteoporosis, osteoporotic, overdose, overweight, pain, painful, patients, cases,
  perforated, pneumonia, poisoned, polluted, progressed, progression, rash, readmitted, recurred, recurrence, recurrent,
  rejection, relapse, relapsed, reoperated, reoperation, revised, rupture, ruptured, seizure, seizures, sepsis, septic, shock,
  sore, sprain, sprained, stenosis, stressed, stroke, suicidal, suicide, swollen, symptomatic, symptoms, tear, thrombosed,
  thrombosis, torn, toxic, toxicity, tumor, tumour, ulcer, ulcerated, uncontrolled, underweight, unstable, vomited, vomiting,
  wheeze, wheezing, worse, worsened, aborted, aggressive, arrears, condemned, desaturated, effusion, haemolysed, hemolyzed, impacted, apoptotic, bankrupt, breached, misplaced, rebled, retracted, malfunctioned, keloid, sloughed, withered, restless, struggling, narrowed, victim,
  manic, mouldy, moldy, necrotic, overturned, prediabetes, reconvicted, reinfected, reintubated, restenosed, rotted, rotten, spoiled, spoilt, ssi,
  substandard, sunburnt, sunburned, wilted, evicted, bereaved, orphan, orphaned, overcrowded, overstocked, mutant, mutated, knockout
# These only look like the names of disorders.
no_disorders: pandemic, prepandemic, epidemic, endemic, academic, academia, systemic, diploma, aroma, oklahoma, hypothesis, hyperbaric, hypertonic, hypoallergenic
successes: >-
  abstinent, better, cleared, conceived, cure, cured, eradicated, healed, improved, improvement, pass, passed, pregnant, quit,
  recovered, recovery, relief, relieved, remission, remitted, resolved, responded, responder, responders, response, success,
  successful, succeeded, achieved, reached, attained, met, scored, won, hatched, rooted, sprouted, germinated, graduated, offer, offered, funded, awarded, granted, hired, followed, gone,
  accepted, protected, united
# Beside a variable's name in a label, these keep it from being the level that the variable is named after.
lesser: non, low, lower, little, less, short, good, old, former, ex, off, absent, negative, lacks, avoids, avoided, skipped, stopped
# Each of these is one outcome, whatever it is called.
death: death, deaths, dead, died, dies, deceased, mortality, fatal, fatality, expired, non-survivor, non-survivors, nonsurvivor, nonsurvivors, not alive, did not survive,
  passed away, did not make it, didn't make it, killed,
  tot, verstorben, gestorben, décès, décédé, décédés, mort, muerto, fallecido, fallecidos, morto, deceduto, óbito, overleden
survival: survival, survived, survive, survives, surviving, survivor, survivors, alive, living, lived, non-fatal, nonfatal, made it, pulled through,
  lebend, lebt, überlebt, vivant, vivants, vivo, vivos, levend

# No and yes, as whole labels.
answers:
  - ["no, nein, non, nee, neen, não, nao, nie, nej, nei, ei, ne, nem, nu, hayır, нет, ні, не, όχι, 否, 无",
     "yes, ja, oui, sí, si, sì, sim, tak, kyllä, ano, áno, igen, da, evet, да, так, ναι, 是, 有"]
  - ["falsch, faux, falso, onwaar", "wahr, vrai, verdadero, verdadeiro, vero, waar"]
# A word of the first list is a baseline only beside a word of the second.
pairs:
  - ["-, −, –, neg, negative, negativ, négatif, negativo, seronegative, -ve", "+, pos, positive, positiv, positif, positivo, seropositive, +ve"]
  - ["employed, in work, insured, safe, planned, intended, improved, sanitary, booked", "unemployed, uninsured, unsafe, unplanned, unintended, unimproved, unsanitary, unbooked"]
  - ["clean, clean fuel, gas, lpg", "solid fuel, biomass, wood, dirty, contaminated, polluted"]
  - ["pre, before, pretest, preop, preoperative, premenopausal, start, vorher, avant, antes",
     "post, after, posttest, postop, postoperative, postmenopausal, end, follow-up, nachher, après, después"]
  - ["below cut-off, below cutoff, below threshold, under threshold, below the", "above, over"]
  - ["within", "above, over, outside, beyond, exceeds, exceeded"]
  - ["well", "poorly, badly"]
  - ["pasteurised, pasteurized, cooked, boiled, filtered, chlorinated, piped", "raw, undercooked, unpasteurised, unpasteurized, unfiltered"]
  - ["suppressed, suppression", "rebound, unsuppressed"]
  - ["day, days, daytime", "night, nights, night-time, nighttime, rotating"]
  - ["inpatient, overnight stay", "same day, day case, day surgery"]
  - ["weekday, weekdays", "weekend, weekends"]
  - ["elective, planned, scheduled", "emergency, urgent, unplanned, unscheduled"]
  - ["old, former, current, original, previous", "new, novel, revised, redesigned"]
  - ["open", "laparoscopic, robotic, endovascular, endoscopic, keyhole, percutaneous, arthroscopic, minimally invasive"]
  - ["vaginal", "caesarean, cesarean, c-section"]
  - ["home", "day care, daycare, nursery, crèche, creche"]
  - ["singleton, singletons", "twin, twins, multiple"]
  - ["on time, timely, punctual, up to date", "late, delayed, overdue"]
  - ["natural", "artificial, synthetic"]
  - ["independent", "dependent"]
  - ["sufficient, replete, adequate, enough", "too little, insufficient, inadequate, deficient, depleted, low"]
  - ["sensitive, susceptible", "resistant"]
  - ["lean, slim", "obese, overweight"]
  - ["secure", "insecure"]
  - ["active", "sedentary"]
  - ["skipped, avoided, declined, refused, passed on, stayed away", "ate, drank, took, had, used, accepted, tried, visited, went, attended"]
  - ["deferred", "immediate, early, upfront"]
  - ["rested, slept", "deprived, tired, sleepy, fatigued, drowsy"]
  - ["cleared, passed", "flagged, recalled, alerted"]
  - ["mains, municipal, tap, piped", "well, borehole, river, pond, spring"]
  - ["dry", "damp, mouldy, moldy"]
  - ["quiet", "noisy, loud"]
  - ["clean", "dirty, dusty, smoky, polluting"]
  - ["stayed, remained, retained, kept", "left, lost, withdrew, resigned, removed, extracted"]
  - ["with family, with partner, with others, with spouse, with someone, cohabiting, accompanied", "alone"]
  - ["only, alone, monotherapy", "plus, +, and, combined, combination, add-on, adjunct"]
  - ["without", "with"]
  - ["spontaneous, natural, naturally", "induced, induction, ivf, assisted"]
  - ["cephalic, vertex", "breech"]
  - ["immunocompetent", "immunocompromised, immunosuppressed"]
  - ["euploid", "aneuploid, trisomy"]
  - ["n0", "n+, n1"]
  - ["voluntary", "involuntary, sectioned, detained"]
  - ["appropriate", "inappropriate"]
  - ["tolerant", "intolerant"]
  - ["compensated", "decompensated"]
  - ["attached", "detached"]
  - ["nbw", "lbw"]
  - ["aga", "sga, lga"]
  - ["svd, svb, nvd", "lscs, cs, caesarean, cesarean, c-section, forceps, instrumental"]
  - ["below limit, under limit, below the limit, under the limit", "above, over, exceeds, exceeded"]
  - ["on track", "delayed, behind"]
exposure_pairs:
  - ["off", "on"]
  - ["littermate, littermates", "transgenic"]
  - ["originator, brand", "biosimilar"]
  - ["ground, road", "helicopter, air"]
  - ["incubator", "kangaroo, skin to skin"]
  - ["single use", "reused"]
  - ["closed herd, home bred, home-bred", "bought in, buys in"]
  - ["dry", "icy, flooded"]
  - ["indoors, indoor", "outdoors, outdoor"]
  - ["single", "shared"]
  - ["sinus", "af, fibrillation"]
  - ["watch and wait, wait and see", "surgery, operated, operation"]
  - ["initial, first audit", "re-audit"]
  - ["matched", "mismatched"]
  - ["prepandemic", "pandemic"]
  - ["weekday, midweek", "weekend"]
  - ["omnivore, omnivores, meat eater, meat eaters, meat-eater, meat-eaters", "vegetarian, vegetarians, vegan, vegans"]
  - ["supine, back", "prone, front, tummy, stomach"]
  - ["own cot, own bed, cot, crib", "bed-sharing, shared bed, co-sleeping, parents' bed"]
  - ["permanent", "temporary, zero hours, casual, agency"]
  - ["consultant, consultants, attending", "trainee, trainees, resident, residents, registrar"]
  - ["primary", "revision"]
  - ["landmark, palpation", "ultrasound"]
  - ["latrine, toilet", "open defecation"]
  - ["advantaged, least deprived, affluent", "disadvantaged, most deprived, deprived"]
  - ["native, native-born, host, locally born", "migrant, migrants, immigrant, immigrants, foreign-born, refugee, refugees, displaced"]
  - ["unrelated", "consanguineous"]
  - ["generic", "personalised, personalized, tailored"]
  - ["entire", "neutered, spayed, castrated"]
  - ["grass", "artificial, synthetic, turf"]
  - ["in hours, office hours", "out of hours"]
  - ["upstream, upwind", "downstream, downwind"]
  - ["far, distant", "near, close, nearby"]
  - ["fully staffed", "understaffed, short-staffed"]
  - ["bare, bare metal", "coated, dressed, drug eluting"]
  - ["manual", "electric, powered"]
  - ["paper, handwritten", "electronic, app"]
  - ["face to face, in person", "video, telehealth, telephone, remote, virtual"]
  - ["lecture, lectures", "flipped, workshop, simulation"]
  - ["open fire, three-stone fire", "cookstove, improved stove"]
  - ["refrigerated, chilled, fridge, cooked through, well done", "left out, undercooked, pink, rare"]
  - ["withheld, omitted", "received, given, sent"]
  - ["other days", "heatwave"]
  - ["inborn", "outborn"]
  - ["new", "retreatment, previously treated"]
  - ["original packs, original packaging", "blister, dosette"]
  - ["soft", "stiff"]
  - ["fresh, freshly", "reheated, leftover"]
  - ["protected, condom", "condomless"]
  - ["direct", "video"]
  - ["dual", "triple"]
  - ["taken out, removed", "left in"]
  - ["single", "double"]
  - ["full dose", "fractional, half dose, reduced dose"]
  - ["own needles", "shared"]
  - ["symptomatic, symptoms", "screen-detected, screening"]
  - ["experienced", "novice, newly, inexperienced, learner"]
  - ["pregnancy, antenatal, prenatal, antepartum", "postnatal, postpartum"]
  - ["stay on, continue, continued, continuation", "switch, switched, stop, stopped"]
  - ["unenhanced, non-contrast", "contrast"]
  - ["two parents, both parents", "single parent, lone parent, one parent"]
  - ["working, in work", "out of work, unemployed, jobless"]
  - ["legacy, original", "beta, redesign"]
outcome_pairs:
  - ["stopped, weaned", "still"]
  - ["atraumatic", "traumatic"]
  - ["stayers", "leavers"]
  - ["intrauterine", "ectopic"]
  - ["regular", "irregular"]
  - ["thriving", "faltering"]
  - ["dentate", "edentulous"]
  - ["easy", "difficult"]
  - ["mixed feeding, mixed fed", "exclusive, exclusively, breast only"]
  - ["sprain, bruise, bruised, soft tissue", "fracture, fractured, broken"]
  - ["formed, solid", "watery, loose"]
  - ["escaped", "attacked, caught"]
  - ["at work", "off sick"]
  - ["went ahead, renewed, subscribed", "cancelled, canceled, unsubscribed"]
  - ["legit, legitimate, genuine", "fraud, fraudulent"]
  - ["acquitted", "guilty, convicted"]
  - ["slept through", "woke"]
  - ["full term, term", "born early, preterm, premature"]

# A scale of three or more levels, from its low end. A label may have other words beside these, if all share them.
scales:
  - very low, very mild, minimal, lowest, low, lower, light, mild, slight, some, small, short, rarely, seldom, occasional, occasionally, sometimes,
    mid, middle, medium, intermediate, average, moderate, often, frequent, frequently, regular, daily, always, large, long,
    marked, higher, high, heavy, severe, very severe, very high, highest, extreme, critical
  - illiterate, primary, elementary, secondary, high school, college, tertiary, university, degree, postgraduate
  - slow, gradual, medium, moderate, fast, rapid
  - sedentary, inactive, light, lightly active, moderate, moderately active, active, very active
  - hardly ever, rarely, monthly, once a month, weekly, once a week, some days, most days, daily, every day, once a day, twice a day
  - poorest, poorer, second, middle, fourth, richer, richest
  - first, second, third, fourth, fifth
  - robust, fit, pre-frail, prefrail, frail
  - least, less, mid, middle, average, more, most
  - i, ii, iii, iv, v
# A label that is a word of the outcome's name with one of these endings is named after it: Leaked, under Anastomotic leak.
endings: ed, es, d, ted, tted, ped, red, t, ing, ic, tic, ious, ous, ent, ant, er, ers, ive, al, ated
# Or else the name's main word is the first of one of these, and the label another.
synonyms: ["purchase, bought", "waking, woke, awoke", "satisfaction, satisfied", "recurrence, returned", "activity, active", "cessation, quit, stopped, abstinent, gave",
  "dropout, quit, left", "absenteeism, absent", "immunity, immune, protected", "retention, stayed", "discontinuation, stopped", "fall, fell, faller, fallers", "falls, fell, faller, fallers"]
# Beside one of these, or alone, or with a unit, a number is an amount. Site 2 is not one.
counted: stage, grade, class, level, dose, quartile, quintile, tertile, q, t, age, aged, week, month, year, day, visit
