/** Model-labelled wordings of problems of the gut, liver and pancreas. */
export const DIGESTION = `
Gastroesophageal reflux disease = gastro-oesophageal reflux disease = gerd = gord = gastroesophageal reflux disorder = reflux disease = acid reflux disease = reflux?
Acid reflux = gastroesophageal reflux = gastro-oesophageal reflux = esophageal reflux = acid reflux symptoms
Heartburn
Indigestion = dyspepsia
Functional dyspepsia = non-ulcer dyspepsia | Nonulcer dyspepsia
Esophagitis
Reflux esophagitis | Gastroesophageal reflux disease with esophagitis
Eosinophilic esophagitis = eoe
Barrett's esophagus = barrett esophagus = barrett's
Esophageal stricture | Stricture of esophagus
Esophageal spasm | < Esophageal dysmotility
Esophageal perforation = esophageal rupture | icd K22.3
Esophageal varices
Bleeding esophageal varices = esophageal variceal bleed = esophageal variceal bleeding
Variceal bleeding = variceal bleed = variceal hemorrhage | < Bleeding
Mallory-Weiss tear | Mallory-Weiss syndrome
Achalasia
Hiatal hernia = hiatus hernia
Gastritis
Peptic ulcer = pud = peptic ulcer disease = peptic ulcers
Gastric ulcer = stomach ulcer = gastric ulcers = stomach ulcers
Duodenal ulcer = duodenal ulcers = du? | Ulcer of duodenum
Perforated duodenal ulcer = perforated du | Duodenal ulcer with perforation
Perforated gastric ulcer | < Gastric ulcer
Perforated peptic ulcer | < Peptic ulcer
Bleeding peptic ulcer | Peptic ulcer with hemorrhage
Bleeding gastric ulcer | Gastric ulcer with hemorrhage
Bleeding duodenal ulcer | < Ulcer of duodenum
H. pylori infection = h pylori = h. pylori = h pylori infection = helicobacter pylori = helicobacter pylori infection | Helicobacter pylori gastrointestinal tract infection
Gastroparesis
Diabetic gastroparesis | Gastroparesis due to diabetes mellitus
Gastric outlet obstruction | < Disorder of stomach
Gastrointestinal bleeding = gi bleed = gib = gi bleeding = gastrointestinal bleed = gi hemorrhage = gi bleeds | Gastrointestinal hemorrhage
Upper gastrointestinal bleeding = ugib = upper gi bleed = upper gi bleeding = upper gastrointestinal bleed = upper gi hemorrhage = ugi bleed | Upper gastrointestinal hemorrhage
Lower gastrointestinal bleeding = lgib = lower gi bleed = lower gi bleeding = lower gastrointestinal bleed = lower gi hemorrhage = lgi bleed = lower gastrointestinal bleeds | Lower gastrointestinal hemorrhage
Rectal bleeding = pr bleeding = pr bleed = rectal bleed = bleeding per rectum | Rectal hemorrhage
Hematochezia = brbpr = bright red blood per rectum
Blood in stool = bloody stool = bloody stools = blood in stools | < Bleeding
Hematemesis = vomiting blood
Coffee ground vomiting = coffee ground emesis = coffee ground vomit
Melena
Diverticular bleed = diverticular bleeding | < Gastrointestinal hemorrhage
Gastroenteritis
Viral gastroenteritis = stomach flu
Norovirus = norovirus infection = norovirus gastroenteritis | < Viral gastroenteritis
Enteritis | Inflammation of small intestine
Enterocolitis | Inflammation of small intestine and colon
Colitis
Infectious colitis | < Colitis
C. difficile infection = c diff = c. diff = cdiff = c difficile = c. difficile = c diff infection = c. diff infection = c difficile infection = clostridium difficile = clostridium difficile infection = clostridioides difficile = cdi? | Clostridioides difficile infection
C. difficile colitis = c diff colitis = c. diff colitis = c difficile colitis = clostridioides difficile colitis | Clostridium difficile colitis
Pseudomembranous colitis | < Colitis
Toxic megacolon | icd K59.31
Inflammatory bowel disease = ibd
Crohn's disease = crohns = crohn disease
Ulcerative colitis = uc?
Irritable bowel syndrome = ibs = irritable bowel = spastic colon
Irritable bowel syndrome with diarrhea = ibs-d
Irritable bowel syndrome with constipation = ibs-c | < Irritable bowel syndrome
Celiac disease = celiac = celiac sprue
Lactose intolerance = lactose intolerant | icd E73.9
Malabsorption | Malabsorption syndrome
Small intestinal bacterial overgrowth = sibo | < Bacterial overgrowth syndrome
Short bowel syndrome = short gut syndrome
Diverticular disease
Diverticulosis | < Diverticular disease
Diverticulitis
Sigmoid diverticulitis | Diverticulitis of sigmoid colon
Perforated diverticulitis | < Diverticulitis
Appendicitis
Perforated appendicitis = ruptured appendicitis | < Appendicitis
Ruptured appendix = perforated appendix = burst appendix | Rupture of appendix
Mesenteric adenitis | Mesenteric lymphadenitis
Bowel obstruction | Intestinal obstruction
Gastrointestinal obstruction = gi obstruction | uncoded
Small bowel obstruction = sbo
Partial small bowel obstruction = partial sbo = psbo | Partial obstruction of small bowel
Large bowel obstruction = lbo = colonic obstruction | < Intestinal obstruction
Ileus | icd K56.7
Paralytic ileus = adynamic ileus
Postoperative ileus = post-op ileus = post-operative ileus | < Disorder of intestine
Pseudo-obstruction | Pseudo-obstruction of intestine
Volvulus | icd K56.2
Intussusception | Intussusception of intestine
Abdominal adhesions = peritoneal adhesions = adhesions? | Peritoneal adhesion
Bowel perforation = perforated bowel = intestinal perforation | Perforation of intestine
Perforated viscus = viscus perforation = hollow viscus perforation = perforated abdominal viscus | uncoded
Pneumoperitoneum | uncoded
Mesenteric ischemia = bowel ischemia = ischemic bowel = intestinal ischemia | Vascular insufficiency of intestine
Peritonitis
Spontaneous bacterial peritonitis = sbp? | Primary bacterial peritonitis
Acute abdomen
Abdominal compartment syndrome | < Compartment syndrome
Hemoperitoneum | icd K66.1
Retroperitoneal hematoma | < Hematoma
Retroperitoneal hemorrhage = retroperitoneal bleed | < Bleeding
Anastomotic leak | < Complication of surgical procedure
Fistula
Enteric fistula = intestinal fistula | icd K63.2
Colovesical fistula | Vesicocolic fistula
Polyp* = polyps
Colon polyp = colon polyps = colonic polyp = colonic polyps | Polyp of colon
Hemorrhoids = hemorrhoid = piles
Anal fissure = fissure in ano
Anal fistula = fistula in ano | icd K60.3
Pilonidal sinus | icd L05
Fecal incontinence = bowel incontinence = stool incontinence | Incontinence of feces
Fecal impaction
Hernia* = hernias | uncoded
Abdominal hernia | Hernia of abdominal cavity
Inguinal hernia = inguinal hernias
Ventral hernia | Hernia of anterior abdominal wall
Umbilical hernia
Incisional hernia
Incarcerated hernia | uncoded
Strangulated hernia | uncoded
Gallstones = cholelithiasis = gallstone = gall stones = gallbladder stones | Gallbladder calculus
Biliary colic
Cholecystitis
Acalculous cholecystitis | < Cholecystitis
Calculous cholecystitis | Calculus of gallbladder with cholecystitis
Choledocholithiasis = cbd stone = cbd stones = common bile duct stone = common bile duct stones | Common bile duct calculus
Cholangitis
Ascending cholangitis | < Cholangitis
Biliary obstruction = bile duct obstruction | Obstruction of biliary tree
Gallbladder disease = gall bladder disease | Disorder of gallbladder
Primary biliary cholangitis = pbc = primary biliary cirrhosis
Primary sclerosing cholangitis = psc?
Jaundice = jaundiced = icterus
Obstructive jaundice | Obstructive hyperbilirubinemia
Hyperbilirubinemia = elevated bilirubin = raised bilirubin
Gilbert's syndrome = gilbert syndrome = gilbert's disease
Pancreatitis
Acute pancreatitis
Alcoholic pancreatitis = alcohol-induced pancreatitis | < Pancreatitis
Gallstone pancreatitis = biliary pancreatitis
Necrotizing pancreatitis | < Pancreatitis
Pancreatic pseudocyst | Pseudocyst of pancreas
Pancreatic cyst | Cyst of pancreas
Pancreatic mass | Mass of pancreas
Exocrine pancreatic insufficiency = pancreatic exocrine insufficiency | < Pancreatic insufficiency
Liver disease = hepatic disease = liver problems | Disorder of liver
Chronic liver disease = cld?
End-stage liver disease = esld | < Chronic liver disease
Alcoholic liver disease = alcohol-related liver disease = arld = ald? | Alcoholic liver damage
Cirrhosis of liver = cirrhosis = liver cirrhosis = hepatic cirrhosis = cirrhosis of the liver = cirrhotic
Alcoholic cirrhosis = etoh cirrhosis = alcoholic liver cirrhosis = alcohol-related cirrhosis
Decompensated cirrhosis = decompensated liver cirrhosis | < Cirrhosis of liver
NASH cirrhosis | < Cirrhosis of liver
Fatty liver = hepatic steatosis = fatty liver disease | Steatosis of liver
Non-alcoholic fatty liver disease = nafld = nonalcoholic fatty liver disease | < Steatosis of liver
MASLD = metabolic dysfunction-associated steatotic liver disease | < Steatosis of liver
Nonalcoholic steatohepatitis = nash = non-alcoholic steatohepatitis
Liver failure | Hepatic failure
Acute liver failure | Acute hepatic failure
Fulminant liver failure = fulminant hepatic failure | < Acute hepatic failure
Hepatic dysfunction = liver dysfunction = hepatic impairment = hepatic insufficiency | < Abnormal liver function
Hepatic encephalopathy = portosystemic encephalopathy
Hepatorenal syndrome = hrs?
Portal hypertension = portal htn
Portal vein thrombosis
Budd-Chiari syndrome = budd-chiari | icd I82.0
Ascites
Hepatitis | Inflammatory disease of liver
Viral hepatitis
Hepatitis A = hep a | Viral hepatitis, type A
Hepatitis B = hep b = hbv = hbv infection = hepatitis b infection | Viral hepatitis type B
Chronic hepatitis B = chronic hep b = chronic hbv | Chronic type B viral hepatitis
Hepatitis C = hep c = hcv = hcv infection = hepatitis c infection | Viral hepatitis type C
Chronic hepatitis C = chronic hep c = chronic hcv
Alcoholic hepatitis = etoh hepatitis
Autoimmune hepatitis = aih
Toxic hepatitis | < Inflammatory disease of liver
Ischemic hepatitis = shock liver | < Disorder of liver
Drug-induced liver injury = dili | Drug-induced disorder of liver
Abnormal liver function tests = abnormal lfts = deranged lfts = deranged liver function tests | Liver function tests abnormal
Elevated liver enzymes = raised liver enzymes = elevated lfts = raised lfts = elevated liver function tests = elevated liver functions | < Liver function tests abnormal
Elevated transaminases = transaminitis = raised transaminases | < Liver enzymes abnormal
Liver abscess = hepatic abscess | Abscess of liver
Liver cyst = hepatic cyst = liver cysts | Cyst of liver
Liver lesion = liver lesions | Lesion of liver
Hepatomegaly = enlarged liver | Large liver
Splenomegaly = enlarged spleen
Splenic infarct = splenic infarction | icd D73.5
Hemochromatosis
Hereditary hemochromatosis | < Hemochromatosis
Wilson's disease = wilson disease
Familial adenomatous polyposis = fap | Familial multiple polyposis syndrome
Lynch syndrome = hnpcc? | uncoded
Laryngopharyngeal reflux = lpr
Schatzki ring = schatzki's ring | < Disorder of esophagus
Zenker's diverticulum = zenker diverticulum | uncoded
Erosive gastritis | < Gastritis
Bleeding ulcer | uncoded
Dumping syndrome | icd K91.1
Cyclic vomiting syndrome | Cyclical vomiting syndrome
Colonic perforation = colon perforation = perforated colon | < Perforation of intestine
Mesenteric infarction = bowel infarction = infarcted bowel | < Vascular insufficiency of intestine
Meckel's diverticulum = meckel diverticulum
Paraesophageal hernia | icd K44
Bile leak | < Disorder of biliary tract
Gallbladder sludge | < Disorder of gallbladder
Liver mass = hepatic mass
Abdominal mass
`;
