# The source of each method.
agresti2000: >-
  Agresti A, Caffo B (2000). Simple and effective confidence intervals for proportions and differences of proportions
  result from adding two successes and two failures. <i>The American Statistician</i> 54:280–288.
altman1998: Altman DG (1998). Confidence intervals for the number needed to treat. <i>BMJ</i> 317:1309–1312.
armitage1955: Armitage P (1955). Tests for linear trends in proportions and frequencies. <i>Biometrics</i> 11:375–386.
cochran1954: Cochran WG (1954). Some methods for strengthening the common χ² tests. <i>Biometrics</i> 10:417–451.
cornfield1956: >-
  Cornfield J (1956). A statistical problem arising from retrospective studies. <i>Proceedings of the Third Berkeley
  Symposium</i> 4:135–148.
cramer1946: Cramér H (1946). <i>Mathematical Methods of Statistics</i>. Princeton University Press.
fisher1935: Fisher RA (1935). The logic of inductive inference. <i>Journal of the Royal Statistical Society</i> 98:39–82.
freeman1951: >-
  Freeman GH, Halton JH (1951). Note on an exact treatment of contingency, goodness of fit and other problems of
  significance. <i>Biometrika</i> 38:141–149.
gart1966: >-
  Gart JJ (1966). Alternative analyses of contingency tables. <i>Journal of the Royal Statistical Society B</i> 28:164–179.
haberman1973: Haberman SJ (1973). The analysis of residuals in cross-classified tables. <i>Biometrics</i> 29:205–220.
haldane1956: >-
  Haldane JBS (1956). The estimation and significance of the logarithm of a ratio of frequencies. <i>Annals of Human
  Genetics</i> 20:309–311.
holm1979: >-
  Holm S (1979). A simple sequentially rejective multiple test procedure. <i>Scandinavian Journal of Statistics</i> 6:65–70.
katz1978: >-
  Katz D, Baptista J, Azen SP, Pike MC (1978). Obtaining confidence intervals for the risk ratio in cohort studies.
  <i>Biometrics</i> 34:469–474.
koopman1984: >-
  Koopman PAR (1984). Confidence intervals for the ratio of two binomial proportions. <i>Biometrics</i> 40:513–517.
lancaster1961: >-
  Lancaster HO (1961). Significance tests in discrete distributions. <i>Journal of the American Statistical
  Association</i> 56:223–234.
levin1953: >-
  Levin ML (1953). The occurrence of lung cancer in man. <i>Acta Unio Internationalis Contra Cancrum</i> 9:531–541.
mantel1959: >-
  Mantel N, Haenszel W (1959). Statistical aspects of the analysis of data from retrospective studies of disease.
  <i>Journal of the National Cancer Institute</i> 22:719–748.
mantel1963: >-
  Mantel N (1963). Chi-square tests with one degree of freedom: extensions of the Mantel-Haenszel procedure. <i>Journal of
  the American Statistical Association</i> 58:690–700.
miettinen1974: >-
  Miettinen OS (1974). Proportion of disease caused or prevented by a given exposure, trait or intervention. <i>American
  Journal of Epidemiology</i> 99:325–332.
miettinen1976: >-
  Miettinen OS (1976). Estimability and estimation in case-referent studies. <i>American Journal of Epidemiology</i>
  103:226–235.
miettinen1985: Miettinen OS, Nurminen M (1985). Comparative analysis of two rates. <i>Statistics in Medicine</i> 4:213–226.
newcombe1998: >-
  Newcombe RG (1998). Interval estimation for the difference between independent proportions: comparison of eleven
  methods. <i>Statistics in Medicine</i> 17:873–890.
pearson1900: >-
  Pearson K (1900). On the criterion that a given system of deviations from the probable in the case of a correlated
  system of variables is such that it can be reasonably supposed to have arisen from random sampling. <i>Philosophical
  Magazine</i> 50:157–175.
wilks1935: >-
  Wilks SS (1935). The likelihood test of independence in contingency tables. <i>Annals of Mathematical Statistics</i>
  6:190–196.
wilson1927: >-
  Wilson EB (1927). Probable inference, the law of succession, and statistical inference. <i>Journal of the American
  Statistical Association</i> 22:209–212.
woolf1955: >-
  Woolf B (1955). On estimating the relation between blood group and disease. <i>Annals of Human Genetics</i> 19:251–253.
yates1934: >-
  Yates F (1934). Contingency tables involving small numbers and the χ² test. <i>Supplement to the Journal of the Royal
  Statistical Society</i> 1:217–235.
berkson1946: >-
  Berkson J (1946). Limitations of the application of fourfold table analysis to hospital data. <i>Biometrics Bulletin</i>
  2:47–53.
birch1964: >-
  Birch MW (1964). The detection of partial association, I: the 2×2 case. <i>Journal of the Royal Statistical Society B</i>
  26:313–324.
bowker1948: >-
  Bowker AH (1948). A test for symmetry in contingency tables. <i>Journal of the American Statistical Association</i>
  43:572–574.
breslow1980: >-
  Breslow NE, Day NE (1980). <i>Statistical Methods in Cancer Research, Volume I: The Analysis of Case-Control Studies</i>.
  IARC Scientific Publications 32.
edwards1948: >-
  Edwards AL (1948). Note on the “correction for continuity” in testing the significance of the difference between
  correlated proportions. <i>Psychometrika</i> 13:185–187.
fagerland2013: >-
  Fagerland MW, Lydersen S, Laake P (2013). The McNemar test for binary matched-pairs data: mid-p and asymptotic are
  better than exact conditional. <i>BMC Medical Research Methodology</i> 13:91.
greenland1985: >-
  Greenland S, Robins JM (1985). Estimation of a common effect parameter from sparse follow-up data. <i>Biometrics</i>
  41:55–68.
landis1978: >-
  Landis JR, Heyman ER, Koch GG (1978). Average partial association in three-way contingency tables: a review and
  discussion of alternative tests. <i>International Statistical Review</i> 46:237–254.
maldonado1993: >-
  Maldonado G, Greenland S (1993). Simulation study of confounder-selection strategies. <i>American Journal of
  Epidemiology</i> 138:923–936.
mantel1980: >-
  Mantel N, Fleiss JL (1980). Minimum expected cell size requirements for the Mantel-Haenszel one-degree-of-freedom
  chi-square test and a related rapid procedure. <i>American Journal of Epidemiology</i> 112:129–134.
maxwell1970: >-
  Maxwell AE (1970). Comparing the classification of subjects by two independent judges. <i>British Journal of
  Psychiatry</i> 116:651–655.
mcnemar1947: >-
  McNemar Q (1947). Note on the sampling error of the difference between correlated proportions or percentages.
  <i>Psychometrika</i> 12:153–157.
newcombe1998b: >-
  Newcombe RG (1998). Improved confidence intervals for the difference between binomial proportions based on paired data.
  <i>Statistics in Medicine</i> 17:2635–2650.
robins1986: >-
  Robins J, Breslow N, Greenland S (1986). Estimators of the Mantel-Haenszel variance consistent in both sparse data and
  large-strata limiting models. <i>Biometrics</i> 42:311–323.
sato1989: Sato T (1989). On the variance estimator for the Mantel-Haenszel risk difference. <i>Biometrics</i> 45:1323–1324.
stuart1955: >-
  Stuart A (1955). A test for homogeneity of the marginal distributions in a two-way classification. <i>Biometrika</i>
  42:412–416.
tarone1985: Tarone RE (1985). On heterogeneity tests based on efficient scores. <i>Biometrika</i> 72:91–95.
vanderweele2017: >-
  VanderWeele TJ, Ding P (2017). Sensitivity analysis in observational research: introducing the E-value. <i>Annals of
  Internal Medicine</i> 167:268–274.
breslow1987: >-
  Breslow NE, Day NE (1987). <i>Statistical Methods in Cancer Research, Volume II: The Design and Analysis of Cohort
  Studies</i>. IARC.
garwood1936: Garwood F (1936). Fiducial limits for the Poisson distribution. <i>Biometrika</i> 28:437–442.
dersimonian1986: DerSimonian R, Laird N (1986). Meta-analysis in clinical trials. <i>Controlled Clinical Trials</i> 7:177–188.
higgins2002: >-
  Higgins JPT, Thompson SG (2002). Quantifying heterogeneity in a meta-analysis. <i>Statistics in Medicine</i> 21:1539–1558.
higgins2009: >-
  Higgins JPT, Thompson SG, Spiegelhalter DJ (2009). A re-evaluation of random-effects meta-analysis. <i>Journal of the
  Royal Statistical Society A</i> 172:137–159.
knapp2003: >-
  Knapp G, Hartung J (2003). Improved tests for a random effects meta-regression with a single covariate. <i>Statistics in
  Medicine</i> 22:2693–2710.
viechtbauer2005: >-
  Viechtbauer W (2005). Bias and efficiency of meta-analytic variance estimators in the random-effects model. <i>Journal of
  Educational and Behavioral Statistics</i> 30:261–293.
yusuf1985: >-
  Yusuf S, Peto R, Lewis J, Collins R, Sleight P (1985). Beta blockade during and after myocardial infarction: an overview
  of the randomized trials. <i>Progress in Cardiovascular Diseases</i> 27:335–371.
simel1991: >-
  Simel DL, Samsa GP, Matchar DB (1991). Likelihood ratios with confidence: sample size estimation for diagnostic test
  studies. <i>Journal of Clinical Epidemiology</i> 44:763–770.
cohen1960: >-
  Cohen J (1960). A coefficient of agreement for nominal scales. <i>Educational and Psychological Measurement</i> 20:37–46.
cohen1968: >-
  Cohen J (1968). Weighted kappa: nominal scale agreement with provision for scaled disagreement or partial credit.
  <i>Psychological Bulletin</i> 70:213–220.
fleiss1969: >-
  Fleiss JL, Cohen J, Everitt BS (1969). Large sample standard errors of kappa and weighted kappa. <i>Psychological
  Bulletin</i> 72:323–327.
goodman1963: >-
  Goodman LA, Kruskal WH (1963). Measures of association for cross classifications III: approximate sampling theory. <i>Journal of
  the American Statistical Association</i> 58:310–364.
zou2004: >-
  Zou G (2004). A modified Poisson regression approach to prospective studies with binary data. <i>American Journal of Epidemiology</i>
  159:702–706.
greenland2004: >-
  Greenland S (2004). Model-based estimation of relative risks and other epidemiologic measures in studies of common outcomes and in
  case-control studies. <i>American Journal of Epidemiology</i> 160:301–305.
cox1958: >-
  Cox DR (1958). The regression analysis of binary sequences. <i>Journal of the Royal Statistical Society, Series B</i> 20:215–242.
wald1943: >-
  Wald A (1943). Tests of statistical hypotheses concerning several parameters when the number of observations is large. <i>Transactions
  of the American Mathematical Society</i> 54:426–482.
yang2012: >-
  Yang D, Dalton JE (2012). A unified approach to measuring the effect size between two groups using SAS. <i>SAS Global Forum</i>, paper
  335-2012.
agresti1998: >-
  Agresti A, Coull BA (1998). Approximate is better than “exact” for interval estimation of binomial proportions. <i>The American
  Statistician</i> 52:119–126.
clopper1934: >-
  Clopper CJ, Pearson ES (1934). The use of confidence or fiducial limits illustrated in the case of the binomial. <i>Biometrika</i> 26:404–413.
fleiss2003: Fleiss JL, Levin B, Paik MC (2003). <i>Statistical Methods for Rates and Proportions</i>, 3rd edition. Wiley.
fleiss1980: >-
  Fleiss JL, Tytun A, Ury HK (1980). A simple approximation for calculating sample sizes for comparing independent proportions.
  <i>Biometrics</i> 36:343–346.
kelsey1996: >-
  Kelsey JL, Whittemore AS, Evans AS, Thompson WD (1996). <i>Methods in Observational Epidemiology</i>, 2nd edition. Oxford University Press.
lwanga1991: "Lwanga SK, Lemeshow S (1991). <i>Sample Size Determination in Health Studies: A Practical Manual</i>. World Health Organization."
fay1997: >-
  Fay MP, Feuer EJ (1997). Confidence intervals for directly standardized rates: a method based on the gamma distribution. <i>Statistics in
  Medicine</i> 16:791–801.
ahmad2001: >-
  Ahmad OB, Boschi-Pinto C, Lopez AD, Murray CJL, Lozano R, Inoue M (2001). <i>Age Standardization of Rates: A New WHO Standard</i>. GPE
  Discussion Paper 31. World Health Organization.
eurostat2013: "Eurostat (2013). <i>Revision of the European Standard Population: Report of Eurostat's Task Force</i>. European Union."
anderson1998: >-
  Anderson RN, Rosenberg HM (1998). Age standardization of death rates: implementation of the year 2000 standard. <i>National Vital Statistics
  Reports</i> 47(3).
aalen1978: >-
  Aalen OO, Johansen S (1978). An empirical transition matrix for non-homogeneous Markov chains based on censored observations.
  <i>Scandinavian Journal of Statistics</i> 5:141–150.
altman1991: >-
  Altman DG (1991). <i>Practical Statistics for Medical Research</i>. Chapman and Hall.
bonett2000: >-
  Bonett DG, Wright TA (2000). Sample size requirements for estimating Pearson, Kendall and Spearman correlations. <i>Psychometrika</i>
  65:23–28.
brookmeyer1982: >-
  Brookmeyer R, Crowley J (1982). A confidence interval for the median survival time. <i>Biometrics</i> 38:29–41.
conover1999: >-
  Conover WJ (1999). <i>Practical Nonparametric Statistics</i>, 3rd edition. Wiley.
cox1972: >-
  Cox DR (1972). Regression models and life-tables. <i>Journal of the Royal Statistical Society B</i> 34:187–220.
efron1977: >-
  Efron B (1977). The efficiency of Cox's likelihood function for censored data. <i>Journal of the American Statistical Association</i>
  72:557–565.
fisher1921: >-
  Fisher RA (1921). On the “probable error” of a coefficient of correlation deduced from a small sample. <i>Metron</i> 1:3–32.
fisher1925: >-
  Fisher RA (1925). <i>Statistical Methods for Research Workers</i>. Oliver and Boyd.
grambsch1994: >-
  Grambsch PM, Therneau TM (1994). Proportional hazards tests and diagnostics based on weighted residuals. <i>Biometrika</i> 81:515–526.
greenwood1926: >-
  Greenwood M (1926). The natural duration of cancer. <i>Reports on Public Health and Medical Subjects</i> 33:1–26.
hodges1963: >-
  Hodges JL, Lehmann EL (1963). Estimates of location based on rank tests. <i>Annals of Mathematical Statistics</i> 34:598–611.
julious2004: >-
  Julious SA (2004). Sample sizes for clinical trials with Normal data. <i>Statistics in Medicine</i> 23:1921–1986.
kaplan1958: >-
  Kaplan EL, Meier P (1958). Nonparametric estimation from incomplete observations. <i>Journal of the American Statistical Association</i>
  53:457–481.
kramer1956: >-
  Kramer CY (1956). Extension of multiple range tests to group means with unequal numbers of replications. <i>Biometrics</i> 12:307–310.
kruskal1952: >-
  Kruskal WH, Wallis WA (1952). Use of ranks in one-criterion variance analysis. <i>Journal of the American Statistical Association</i>
  47:583–621.
mann1947: >-
  Mann HB, Whitney DR (1947). On a test of whether one of two random variables is stochastically larger than the other. <i>Annals of
  Mathematical Statistics</i> 18:50–60.
mantel1966: >-
  Mantel N (1966). Evaluation of survival data and two new rank order statistics arising in its consideration. <i>Cancer Chemotherapy
  Reports</i> 50:163–170.
royston2013: >-
  Royston P, Parmar MKB (2013). Restricted mean survival time: an alternative to the hazard ratio for the design and analysis of randomized
  trials with a time-to-event outcome. <i>BMC Medical Research Methodology</i> 13:152.
spearman1904: >-
  Spearman C (1904). The proof and measurement of association between two things. <i>American Journal of Psychology</i> 15:72–101.
student1908: >-
  Student (1908). The probable error of a mean. <i>Biometrika</i> 6:1–25.
tarone1975: >-
  Tarone RE (1975). Tests for trend in life table analysis. <i>Biometrika</i> 62:679–682.
welch1947: >-
  Welch BL (1947). The generalization of “Student's” problem when several different population variances are involved. <i>Biometrika</i>
  34:28–35.
welch1951: >-
  Welch BL (1951). On the comparison of several mean values: an alternative approach. <i>Biometrika</i> 38:330–336.
wilcoxon1945: >-
  Wilcoxon F (1945). Individual comparisons by ranking methods. <i>Biometrics Bulletin</i> 1:80–83.
borenstein2013: >-
  Borenstein M, Higgins JPT (2013). Meta-analysis and subgroups. <i>Prevention Science</i> 14:134–143.
egger1997: >-
  Egger M, Davey Smith G, Schneider M, Minder C (1997). Bias in meta-analysis detected by a simple, graphical test. <i>BMJ</i> 315:629–634.
sterne2011: >-
  Sterne JAC, Sutton AJ, Ioannidis JPA, et al. (2011). Recommendations for examining and interpreting funnel plot asymmetry in
  meta-analyses of randomised controlled trials. <i>BMJ</i> 343:d4002.
hedges1981: >-
  Hedges LV (1981). Distribution theory for Glass's estimator of effect size and related estimators. <i>Journal of Educational
  Statistics</i> 6:107–128.
cochran1954b: Cochran WG (1954). The combination of estimates from different experiments. <i>Biometrics</i> 10:101–129.
delong1988: >-
  DeLong ER, DeLong DM, Clarke-Pearson DL (1988). Comparing the areas under two or more correlated receiver operating characteristic
  curves: a nonparametric approach. <i>Biometrics</i> 44:837–845.
hanley1982: >-
  Hanley JA, McNeil BJ (1982). The meaning and use of the area under a receiver operating characteristic (ROC) curve. <i>Radiology</i> 143:29–36.
youden1950: Youden WJ (1950). Index for rating diagnostic tests. <i>Cancer</i> 3:32–35.
binder1983: >-
  Binder DA (1983). On the variances of asymptotically normal estimators from complex surveys. <i>International Statistical Review</i> 51:279–292.
donner2000: Donner A, Klar N (2000). <i>Design and Analysis of Cluster Randomization Trials in Health Research</i>. Arnold.
kish1965: Kish L (1965). <i>Survey Sampling</i>. Wiley.
korn1999: Korn EL, Graubard BI (1999). <i>Analysis of Health Surveys</i>. Wiley.
rao1984: >-
  Rao JNK, Scott AJ (1984). On chi-squared tests for multiway contingency tables with cell proportions estimated from survey data. <i>Annals of
  Statistics</i> 12:46–60.
blackwelder1982: Blackwelder WC (1982). Proving the null hypothesis in clinical trials. <i>Controlled Clinical Trials</i> 3:345–353.
