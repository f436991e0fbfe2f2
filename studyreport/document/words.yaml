# The words from which groups.py and events.py tell how a name or a label will sit in a sentence. Entries are parted by spaces.

# A name that starts with one of these loses its capital in a sentence. So does one with an ending of `common_endings`.
common: >-
  abdominal abnormal absence abuse access accident acid acne active acupuncture acute adenoma adjuvant admission adolescent adult adverse
  advice age aid air aircraft sperm airway albumin alcohol alert allele allergen allergic allergy altitude amblyopia ambulance amount anaemia anaesthesia
  anaesthetic analgesia anemia anesthesia anesthetic aneurysm angina animal ankle answer antenatal antibiotic antibiotics antibody
  anticoagulant antidepressant antiplatelet antipyretic antiviral anxiety aorta apgar apnoea app appendix appetite apple appointment
  approach area arm arrival arsenic artery arthritis asbestos aspirin assault assay asthma athlete atopy attack attendance attitude audit
  autism baby back background bacon bacterial baked balance bandage barrier baseline batch bath bean bed bednet bedroom bedtime bee beef beer
  behavior behaviour benefit beverage bile binge biopsy birth birthplace birthweight bite bladder bleed blight blister bloat block blood
  bloodstream board body boiled bone booster bottle bowel bowl brace bracket brain brand bread breakfast breast breath breed broth brush
  buffet burden burger burn burnout butter bystander caesarean caffeine cake calcium calf call calves camp campaign canal cancer cannabis
  canned cannula car carbon carcass card cardiac cardiovascular care career carer caries carriage case cash cast casualty cat cataract
  catheter cattle cause cave cell center central centre cereal cerebral cervical cervix chair challenge change check checklist checkout
  cheese chemical chemotherapy chest chewing chicken chickenpox child childcare childhood chlorine chocolate choice cholera cholesterol
  chronic chronotype churn cider cigarette city class classroom clinic clinical closure clot cluster coal cocaine coffee cognitive cohort
  coin cold coleslaw colic collar colon colonoscopy colony color colorectal colostrum colour comfort common community commute comorbidity
  complaint compliance condom congenital consent constipation contact contraceptive contract contrast cooked cord corn corneal coronary cosmetic cot
  cough count country course cover cow cramp crash cream criminal crop crossover croup crown culture cure current curry custard customer
  cycle cyclist cyst daily dairy damage damp dampness day daytime death debt decay defect degree delirium delivery dementia dengue dental
  department desk dessert device diabetes diagnostic dialysis diarrhea diarrhoea diary diesel diet dietary dinner dipstick discharge
  disclosure disease disorder distance distress district doctor dog domestic donor dose drain dressing drink drinking drip driver drop
  dropout drug dry dummy duration dust dyspnoea ear eardrum earplug early eczema education effect egg eggs electrode email embryo emergency
  empirical employment enamel endometrial endoscopy endpoint energy enuresis enzyme epilepsy episode erectile error estrogen ethnicity event
  ewe exacerbation exam exclusive exercise exposure eye face facility factory faecal failure fall falls family famine farm fat fatal father
  fatigue feed feedback feeding feet female ferritin fertiliser fertilizer fetal fever fibre field final finding finger firearm first fish
  fissure fistula fit five fizzy flap flare flight flood floor flour flower flu fluid fluoride foetal folate folic follow-up food foot
  footwear format formula four fracture frailty fried fruit fuel function fungicide gait gallstone garden gas gastric gel gender gene
  general genetic genotype gestational glaucoma glove glucose glycaemic glycemic goat goitre gout grade graft grant grass grip group growth
  guest guideline gum gut gym habit habitat haemoglobin haemorrhage haemostasis hair ham hamburger hand handwashing hangover harm harvest
  hay head headache health hearing heart heat heatwave heavy heel height helmet hemoglobin hemorrhage hen hepatitis herd hernia herpes hip
  history hive hobby home homework hormone horse hospital hot hotel hour hours house household housing hunger hygiene hypertension ice
  illiteracy illness immune implant inappropriate incentive incident income incomplete index indication indoor infant infarct influenza
  inhaler injury insomnia insulin intake intensive internet interpreter iron isolate itch jaundice jaw jet job joint juice karyotype kidney
  kit kitchen knee knowledge lab label labor labour lack lactate lactose lamb language larvae late latent latrine lead leaflet leak leftover
  leg length lens leprosy lesion letter lettuce leukaemia leukemia level lice life lifestyle light limb line lipid live liver load loan
  local location lock lockdown loose loss lotion low lumbar lump lunch lung lymphoedema lymphoma main maize major malaria male malignancy
  mammogram margin marital marker marriage mashed mask mastitis material maternal mattress meal measles meat medical medicine melanoma
  membrane memory menopause menstrual mental mercury mesh metal method mice midwife midwifery migraine milestone military milk mineral
  miscarriage mite mobile mobility mode model molar mold money month monthly mood mortality mosquito mother mother's father's child's baby's patient's motor mould mouse mouth
  mouthguard mouthrinse mouthwash mucosal muscle music myocardial myopia nail nap nappy nasal nausea nebuliser neck needle needlestick
  neighbourhood neonatal nerve nest net neurological neutrophil newborn nicotine night nightly nightmare nitrate node noise nonunion
  norovirus nose number nurse nut nutrition nutritional obesity obstetric occupational oesophageal oestrogen offer oil one operator opinion
  opioid option oral order organ origin outcome ovarian overdose overjet overtime oxygen oyster pack pain painkiller pancreatic parasite
  parent parental parity participant partner passive past pasta patch paternal pathological pathway patient peanut peer pelvic penalty
  penicillin perineal perineum period periodontal pesticide pet pharmacist phase phenotype phone physical physiotherapy pig piglet pill pipe
  pitch place placebo placenta plan plaque platelet platform player plot pneumococcal pneumonia polio polyp polypharmacy pool poor pork
  position postoperative postpartum posture potato potatoes poultry poverty practice pre-eclampsia preeclampsia preference pregnancy
  prescription pressure preterm previous price primary prior prison procedure processed product program programme prostate protein protocol
  provider psoriasis puberty pudding pulmonary pulp pulse pump punch pupil purchase quality questionnaire rabies race radiation radon range
  rapid rash rat rate rating raw reaction reader reading recall recurrent recovery red referral reflux regimen region regular rehab relapse relief
  reminder renal repeat repellent report rescue residence respiratory response rest restaurant restraint result retina retinal retinopathy
  return rhythm rice risk river road roasted role room rotator round route rug rural salad saline salt sample sandwich sauce sausage scabies
  scalp scan scar schedule scheme school score screen seafood sealant season seat seatbelt secondary sedation sedentary seed seizure self
  self-reported semen sensor sepsis serious serum service session setting severe severity sex sexual sheep shellfish shelter shift shock
  shoe shoulder shunt sick sickle side sight sign silica site size skill skin skull sleep sleeping smear smoke smoked snack snakebite
  snoring soap sobriety social socket sodium soft soil soup source spa species specimen spectacles speech speed spinal spirometry spleen
  spoilage sport spouse sputum squint staff stage stair star statin status stay stent steroid stillbirth stoma stomach stone stool storage
  stove strain strategy strength stress stroke student study subject success sudden sugar sugary suicide sun sunbed sunburn sunscreen
  supplement supply support surface surgeon surgery surgical surveillance survey survival sustained suture swab swallow sweat sweet swelling symptom
  symptoms syncope syphilis system tablet tail takeaway talc tap target task taste tattoo tea team technique teeth temperature ten tendon
  tenure term test text theatre therapy three throat thrombolysis thyroid tick time tinnitus tiramisu train tissue tobacco toe toilet tongue tool tooth
  toothbrush toothpaste town toxicity traffic transfer transplant transport trauma travel treadmill triage trial trimester troponin tube
  tuberculosis tumor tumour turkey turnout twin two tympanoplasty type udder ulcer ultrasound unit unmet uptake urban urinary urine use
  uterus vaccine vaginal valve vanilla vaping variant varices vascular vegetable vehicle vein ventilator venue verdict vertigo video village
  viral virus vision visit visual vital vitamin volume vomiting vote voucher waist wait walk wall ward wart wash waste water wave weather
  website week weekend weekly weight well wet wheat wheeze wildfire window wine winter wood work worker workplace worm wound wrist year
  yield yoga yoghurt yogurt zinc
common_endings: ing tion sion ment ity ness itis osis aemia emia ism ance ence ancy ency ology ectomy otomy pathy therapy axis oma algia plasia scopy graphy gram ship
  iasis opy otic idal ural ative ular atory ious
proper: beijing cushing ewing fleming florence lawrence lansing reading wyoming

# A name that starts with one of these says what the subjects did: "those who ate rice".
verbs: {ate: eat, attended: attend, bought: buy, brushes: brush, drank: drink, drinks: drink, eats: eat, exercised: exercise,
  exercises: exercise, had: have, has: have, lived: live, lives: live, owned: own, owns: own, received: receive, slept: sleep,
  smokes: smoke, swam: swim, takes: take, took: take, traveled: travel, travelled: travel, used: use, uses: use,
  saw: see, sees: see, felt: feel, drove: drive, met: meet, kept: keep, visited: visit, touched: touch, handled: handle, played: play, stroked: stroke,
  wears: wear, went: go, wore: wear, worked: work, works: work}
# A level that is one of these, beside its denial or one of `forgone`, has the name for its object: "those who wore a helmet".
passives: {attended: attended, drunk: drank, eaten: ate, given: received, received: received, taken: took, used: used, visited: visited, worn: wore}
intransitive: drove exercised exercises felt lived lives slept sleeps swam traveled travelled went worked works
forgone: [avoided, bareheaded, "no", skipped, stayed away, withheld]
# These take "a", unless one of `no_articles` stands before them.
things: belt car cat catheter condom dog dummy harness helmet jab jacket latrine mask mouthguard net pacifier pet protector scar seatbelt sunbed tub turtle
no_articles: one two three four five ten first
# A name that says only what kind of thing its levels are.
topics: allocation arm class cohort condition exposure group level patients period phase status study subjects therapy treatment type urgency
# A name that starts with one of these says what they are: "those who were vaccinated".
states: >-
  anaemic anemic breastfed circumcised depressed diabetic employed exposed female frail homeless hypertensive immunised
  immunized insured male married obese overweight pregnant screened treated underweight unemployed vaccinated
people: smoker drinker carrier user vegetarian vegan athlete
# A label that starts with one of these is put in quotation marks before "group".
no_nouns: [alone, with, always, improved, did, done, eaten, ever, frequently, never, "no", none, not, occasionally, often, rarely, seldom, sometimes, still, taken, used, "yes"]
plurals: >-
  adolescents adults boys carriers children controls doctors drinkers ex-smokers females girls infants males men nonsmokers nurses patients
  smokers students users vegetarians women workers abstainers athletes cleaners clerks consultants cyclists dentists drivers farmers
  firefighters midwives migrants miners omnivores owners painters pharmacists porters renters runners sprayers surgeons swimmers teachers
  teenagers trainees vapers vegans veterans visitors welders
# A level that can stand before its variable's name: "low birth weight".
adjectives: >-
  abnormal adequate affected complete delayed elevated good heavy high impaired inadequate light long low medium mild
  moderate normal poor raised reduced severe short
# Or in "the delayed cord clamping group".
kinds: >-
  appropriate boiled clean closed contaminated cooked damp deferred deficient dry early elective emergency excessive fluoridated fortified
  fresh frozen immediate improved inappropriate increased insufficient late liberal new non-fluoridated old open pasteurised pasteurized
  permanent preserved prolonged raw restrictive sufficient temporary undercooked unfortified unimproved unpasteurised unpasteurized wet
# A level that says only that the outcome is there: beside a denial; and by itself.
occurring: [achieved, at least once, done, event, found, needed, observed, occurred, one or more, performed, reported, required, using]
affirming: case cases confirmed detected diagnosed diseased ill patient patients present sick
vague_names: [outcome, status, group, result, response, event, case, case status, diagnosis, dx, vital status, survival, health, condition,
  final diagnosis, final outcome, final state, gold standard, reference standard, reference test, true status, truth,
  attendees, children, guests, infants, participants, patients, people, residents, staff, students, subjects]
# A level or a name that is a verb or an adjective, and the noun for it.
nouns:
  death: dead death deaths deceased died killed non-survivor non-survivors
  survival: alive survived survivor survivors
  illness: ill sick unwell
  cure: cured
  recovery: recovered
  relapse: relapsed
  infection: infected
  injury: injured
  admission: admitted
  readmission: readmitted
  hospitalisation: hospitalised
  hospitalization: hospitalized
  improvement: improved
  healing: healed
  response: responded responder responders
  success: success successful
  failure: failed failure
  passing: pass passed
  quitting: quit
  malignancy: malignant
  remission: remission
  stillbirth: stillbirth stillborn
  preterm birth: preterm pre-term
  amputation: amputated
  anaemia: anaemic
  anemia: anemic
  constipation: constipated
  contamination: contaminated
  dehydration: dehydrated
  delirium: delirious
  deterioration: deteriorated
  dislocation: dislocated
  fainting: fainted
  loneliness: lonely
  fever: febrile
  frailty: frail
  infestation: infested
  lameness: lame
  leakage: leaked
  miscarriage: miscarried
  myopia: myopic
  obesity: obese
  osteoporosis: osteoporotic
  perforation: perforated
  rupture: ruptured
  stunting: stunted
  vomiting: vomited
countable: >-
  admission amputation attack attendance crash cure death dropout error event failure fall fracture hospitalisation hospitalization
  infection injury miscarriage pregnancy readmission recovery recurrence relapse remission response stillbirth stroke success
# A name that starts with one of these, and goes on, is a clause.
doing: walks needs reports feels keeps sleeps drives meets knows gets passes requires receives wants can cannot
# A level with one of these tells how a disease went, not that it was there.
courses: exacerbation fatal flare flared progressed recurred relapse relapsed symptomatic uncontrolled worse worsened
# A name whose second word is "to" is a clause, unless its first is one of these.
before_to: access adherence admission consent conversion distance exposure loss referral response return survival time transfer
singulars: diabetes measles mumps rabies scabies herpes caries shingles rickets gas pancreas lens news series species
# A level that ends in one of these names its event in full.
disorders: >-
  asthma bleed bleeding cancer delirium dementia depression diabetes diarrhea diarrhoea disease eczema fever fracture
  haemorrhage hemorrhage hypertension hypotension infection injury loss malaria pneumonia rash recurrence rejection sepsis
  stroke ulcer wheeze
good: >-
  clear cleared eradicated eradication suppressed suppression healthy independent resolved abstinence abstinent attendance adherence adherent cessation clearance cure cured healing healed improved improvement pass passing
  quitting recovered recovery relief remission resolution responder response satisfaction satisfied success successful
  survival survived uptake adequate adoption attended conception immunity live potency pregnancy competence favourable favorable good proficiency
bad: ectopic inadequate unfavourable unfavorable adverse delayed failed failure fatal incomplete lack loss no non not poor
