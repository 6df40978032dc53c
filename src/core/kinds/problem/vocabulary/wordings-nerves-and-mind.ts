/** Model-labelled wordings of problems of the nervous system and the mind, and of poisonings. */
export const NERVES_AND_MIND = `
Stroke = cva = strokes = cvas = cerebral vascular accident | Cerebrovascular accident
Ischemic stroke = ischemic cva
Hemorrhagic stroke = hemorrhagic cva | < Cerebrovascular accident
Embolic stroke = embolic cva | < Ischemic stroke
Cardioembolic stroke | < Ischemic stroke
Lacunar stroke = lacunar infarct = lacunar infarcts | Lacunar infarction
MCA stroke = middle cerebral artery stroke = mca cva | < Cerebrovascular accident
MCA infarct = middle cerebral artery infarct = mca territory infarct | < Cerebral infarction
Cerebellar stroke = cerebellar cva | < Cerebrovascular accident
Brainstem stroke | < Cerebrovascular accident
Posterior circulation stroke | < Cerebrovascular accident
Cerebral infarction = cerebral infarct
Transient ischemic attack = tia = tias = transient ischemic attacks = mini stroke = ministroke
Cerebrovascular disease = cvd?
Cerebral small vessel disease | < Cerebrovascular disease
Intracranial hemorrhage = intracranial bleed = intracranial bleeding = brain bleed = brain hemorrhage = ich?
Intracerebral hemorrhage = intracerebral bleed = ich? | Cerebral hemorrhage
Intraparenchymal hemorrhage = iph? | < Intracranial hemorrhage
Intraventricular hemorrhage = ivh | < Intracranial hemorrhage
Basal ganglia hemorrhage = basal ganglia bleed | < Intracranial hemorrhage
Subarachnoid hemorrhage = sah = subarachnoid bleed | Subarachnoid intracranial hemorrhage
Traumatic subarachnoid hemorrhage = traumatic sah | Subarachnoid hemorrhage due to traumatic injury
Subdural hematoma = sdh = cerebral subdural hematoma = subdural hematomas | Subdural intracranial hematoma
Subdural hemorrhage = subdural bleed | Subdural intracranial hemorrhage
Chronic subdural hematoma = chronic sdh | Chronic intracranial subdural hematoma
Epidural hematoma = extradural hematoma | < Hematoma
Cerebral aneurysm = brain aneurysm | Intracranial aneurysm
Cerebral venous sinus thrombosis = cvst = venous sinus thrombosis = dural sinus thrombosis
Intracranial venous thrombosis = cerebral venous thrombosis | < Venous thrombosis
Raised intracranial pressure = increased intracranial pressure = elevated intracranial pressure = raised icp = increased icp = elevated icp = intracranial hypertension
Idiopathic intracranial hypertension = iih = pseudotumor cerebri | Benign intracranial hypertension
Cerebral edema = brain edema = brain swelling
Brain herniation | Cerebral herniation
Brain death | icd G93.82
Hydrocephalus
Normal pressure hydrocephalus = nph?
CSF leak = cerebrospinal fluid leak | uncoded
Encephalopathy | < Disorder of brain
Metabolic encephalopathy | icd G93.41
Toxic encephalopathy | < Disorder of brain
Toxic metabolic encephalopathy | < Disorder of brain
Septic encephalopathy | < Disorder of brain
Uremic encephalopathy | < Disorder of brain
Anoxic brain injury = anoxic brain damage | Anoxic encephalopathy
Hypoxic brain injury = hypoxic ischemic encephalopathy = hypoxic encephalopathy = hie | < Disorder of brain
Wernicke's encephalopathy = wernicke encephalopathy | icd E51.2
Korsakoff syndrome = korsakoff's syndrome | Korsakoff's psychosis
Posterior reversible encephalopathy syndrome = pres? | icd I67.83
Altered mental status = ams = change in mental status = mental status change = mental status changes = altered mental state = altered mentation
Confusion = confused | Confusional state
Delirium = acute confusional state
Disorientation = disoriented | Disorientated
Reduced level of consciousness = depressed level of consciousness = decreased loc = reduced consciousness = reduced gcs = low gcs | Decreased level of consciousness
Altered level of consciousness = aloc = altered consciousness | Disturbance of consciousness
Loss of consciousness = loc?
Unresponsive = unresponsiveness
Obtundation = obtunded | < Decreased level of consciousness
Stupor
Coma = comatose
Persistent vegetative state | icd R40.3
Drowsiness = somnolence = sleepiness | Drowsy
Epilepsy = epileptic
Seizure = seizures = convulsion = convulsions = fit? = fits?
Seizure disorder
Status epilepticus
Tonic-clonic seizure = tonic-clonic seizures = generalized tonic-clonic seizure = generalized tonic-clonic seizures = gtcs = grand mal seizure = grand mal seizures
Focal seizure = focal seizures = partial seizures | Partial seizure
Complex partial seizure = complex partial seizures | Complex partial seizure with impairment of consciousness
Absence seizure = absence seizures = petit mal seizures
Focal epilepsy | Localization-related epilepsy
Febrile seizure = febrile seizures = febrile convulsions | Febrile convulsion
Dissociative seizures = psychogenic non-epileptic seizures = pnes = pseudoseizures = non-epileptic attack disorder = nead | Dissociative convulsions
Migraine = migraines = migraine headache = migraine headaches
Migraine with aura = migraines with aura = migraine headaches with aura
Migraine without aura = migraines without aura = migraine headaches without aura
Chronic migraine = chronic migraines | Transformed migraine
Vestibular migraine | < Migraine
Tension headache = tension headaches = tension-type headaches | Tension-type headache
Cluster headache = cluster headaches | Cluster headache syndrome
Medication overuse headache | < Headache
Trigeminal neuralgia
Occipital neuralgia | Cervico-occipital neuralgia
Postherpetic neuralgia = post-herpetic neuralgia
Dementia
Alzheimer's disease = alzheimers = alzheimer disease
Alzheimer's dementia = alzheimer dementia = dementia of alzheimer type = dementia of the alzheimer type = alzheimer's type dementia | < Dementia
Vascular dementia
Lewy body dementia = dementia with lewy bodies = dlb | Diffuse Lewy body disease
Frontotemporal dementia = ftd?
Mixed dementia | < Dementia
Cognitive impairment | Impaired cognition
Mild cognitive impairment = mci | < Impaired cognition
Memory impairment = memory loss = memory problems = memory difficulty = poor memory = forgetfulness
Parkinson's disease = parkinsons = parkinson disease = pd?
Progressive supranuclear palsy = psp? | Progressive supranuclear ophthalmoplegia
Huntington's disease = huntington disease = huntington's | Huntington's chorea
Essential tremor = benign essential tremor
Tremor* = tremors
Dystonia
Cervical dystonia | Spasmodic torticollis
Akathisia | < Movement disorder
Extrapyramidal symptoms = extrapyramidal side effects = epse = eps? | uncoded
Tardive dyskinesia
Tics | Tic
Tourette syndrome = tourette's syndrome = tourette's | Gilles de la Tourette's syndrome
Restless legs syndrome = rls = restless leg syndrome | Restless legs
Multiple sclerosis = ms?
Relapsing remitting multiple sclerosis = rrms = relapsing remitting ms
Secondary progressive multiple sclerosis = spms = secondary progressive ms
Primary progressive multiple sclerosis = ppms = primary progressive ms | < Multiple sclerosis
Motor neuron disease = motor neurone disease = mnd
Amyotrophic lateral sclerosis = als = lou gehrig's disease
Myasthenia gravis = myasthenia = mg?
Myasthenic crisis | < Myasthenia gravis
Guillain-Barré syndrome = guillain-barre = gbs?
Chronic inflammatory demyelinating polyneuropathy = cidp | Chronic inflammatory demyelinating polyradiculoneuropathy
Charcot-Marie-Tooth disease = charcot-marie-tooth | < Hereditary motor and sensory neuropathy
Transverse myelitis | < Spinal cord disorder
Neuropathy*
Peripheral neuropathy | Peripheral nerve disease
Critical illness polyneuropathy = critical illness neuropathy | icd G62.81
Critical illness myopathy | icd G72.81
Myopathy | icd G72.9
Myotonic dystrophy = dm1? | icd G71.11
Neuropathic pain* = nerve pain
Radiculopathy | Nerve root disorder
Myelopathy | < Spinal cord disorder
Spinal cord compression = cord compression
Metastatic spinal cord compression = mscc = malignant spinal cord compression | < Spinal cord compression
Cauda equina syndrome = cauda equina
Carpal tunnel syndrome = carpal tunnel = cts?
Complex regional pain syndrome = crps
Bell's palsy = bell palsy
Facial droop = facial weakness | icd R29.810
Meningitis
Bacterial meningitis | < Meningitis
Aseptic meningitis | < Meningitis
Encephalitis
Herpes encephalitis = hsv encephalitis = herpes simplex encephalitis | < Encephalitis
Meningoencephalitis | < Encephalitis
Brain abscess | icd G06.0
CNS abscess | < Abscess
Epidural abscess | < Abscess
Brain mass | Mass lesion of brain
Cerebral palsy = infantile cerebral palsy = cp?
Spina bifida
Neurofibromatosis | Neurofibromatosis syndrome
Paraplegia = paraplegic
Quadriplegia = quadriplegic = tetraplegia = tetraplegic
Hemiplegia = hemiplegic
Hemiparesis
Left-sided weakness = left side weakness | icd R53.1
Right-sided weakness = right side weakness | icd R53.1
Foot drop = drop foot | Foot-drop
Aphasia
Expressive aphasia | < Aphasia
Expressive dysphasia | < Dysphasia
Dysarthria
Slurred speech
Ataxia
Functional neurological disorder = fnd = conversion disorder | Psychologic conversion disorder
Narcolepsy
Insomnia
Sleep disturbance = disturbed sleep | Sleep pattern disturbance
Difficulty sleeping = trouble sleeping = poor sleep
Nightmares
Depression = clinical depression = depressive illness | Depressive disorder
Major depressive disorder = mdd = major depression
Recurrent depression = recurrent depressive disorder
Situational depression = reactive depression | Reactive depression (situational)
Dysthymia = persistent depressive disorder = dysthymic disorder
Low mood = depressed? | Depressed mood
Anxiety = anxious
Anxiety disorder
Generalized anxiety disorder = gad = generalized anxiety
Mixed anxiety and depressive disorder = mixed anxiety and depression
Social anxiety disorder = social anxiety | Social phobia
Health anxiety | Anxiety about body function or health
Panic attack = panic attacks
Panic disorder
Post-traumatic stress disorder = ptsd | Posttraumatic stress disorder
Obsessive-compulsive disorder = ocd?
Adjustment disorder = adjustment reaction
Stress
Grief = grief reaction | Grief finding
Bereavement | Bereavement due to life event
Bipolar disorder = bipolar = bipolar affective disorder = bpad = manic depression = bipolar disease = bpd?
Bipolar I disorder = bipolar 1 = bipolar i = bipolar 1 disorder = bipolar type 1 = bipolar disorder type 1
Bipolar II disorder = bipolar 2 = bipolar ii = bipolar 2 disorder = bipolar type 2 = bipolar disorder type 2
Mania = manic episode
Mood disorder
Schizophrenia = schizophrenic
Schizoaffective disorder = schizoaffective
Psychosis = psychotic episode | Psychotic disorder
Hallucinations = hallucination
Auditory hallucinations = hearing voices | < Hallucinations
Visual hallucinations | < Hallucinations
Paranoia | uncoded
Catatonia | uncoded
Mental illness = psychiatric illness = psychiatric disorder | Mental disorder
Personality disorder = pd?
Borderline personality disorder = bpd?
Emotionally unstable personality disorder = eupd
Attention deficit hyperactivity disorder = adhd
Attention deficit disorder = add? | < Attention deficit hyperactivity disorder
Autism = autistic | Autistic disorder
Autism spectrum disorder = autistic spectrum disorder = asd? | Pervasive developmental disorder
Asperger syndrome = asperger's syndrome = asperger's | Asperger's disorder
Intellectual disability = mental retardation = mr?
Learning disability = learning disabilities | uncoded
Conduct disorder = conduct disturbance disorder | icd F91.9
Oppositional defiant disorder = odd?
Eating disorder = ed?
Anorexia nervosa = anorexia?
Bulimia nervosa = bulimia
Gender dysphoria | uncoded
Agitation = agitated | Feeling agitated
Restlessness = restless
Irritability = irritable | Feeling irritable
Aggression | Aggressive behavior
Suicidal thoughts = suicidal ideation = si?
Suicide attempt = attempted suicide = suicide attempts
Self-harm = deliberate self-harm = dsh | Self-injurious behavior
Alcohol dependence = alcohol dependency = alcohol dependent = alcohol dependence syndrome = etoh dependence
Alcoholism = alcoholic
Alcohol abuse = etoh abuse = ethanol abuse
Alcohol use disorder = aud | icd F10
Alcohol misuse | uncoded
Alcohol excess = etoh excess = excess alcohol = excessive alcohol use = excess alcohol intake | Alcohol intake above recommended sensible limits
Alcohol withdrawal = etoh withdrawal = ethanol withdrawal | Alcohol withdrawal syndrome
Delirium tremens = dts | Alcohol withdrawal delirium
Alcohol withdrawal seizure = alcohol withdrawal seizures | < Seizure
Alcohol intoxication = etoh intoxication = ethanol intoxication
Smoker = current smoker = smoking
Ex-smoker = former smoker
Tobacco use = tobacco abuse | Tobacco user
Tobacco dependence = tobacco use disorder | Tobacco dependence syndrome
Nicotine dependence = nicotine addiction
Substance abuse
Substance use disorder = sud | < Mental disorder
Substance misuse = drug misuse | Misuses drugs
Drug abuse
Drug dependence = drug addiction
Polysubstance abuse
Intravenous drug use = ivdu = iv drug use = iv drug user | Intravenous drug user
Intravenous drug abuse = ivda = iv drug abuse | < Drug abuse
Opioid dependence = opiate dependence = opioid addiction = opiate addiction
Opioid use disorder = oud | icd F11
Opioid abuse = opiate abuse
Opioid withdrawal = opiate withdrawal = narcotic withdrawal
Heroin abuse | < Opioid abuse
Cannabis abuse = marijuana abuse
Methamphetamine abuse | < Stimulant abuse
Drug withdrawal = drug withdrawal syndrome
Benzodiazepine withdrawal | < Drug withdrawal
Overdose = od? | < Poisoning
Drug overdose = medication overdose = drug overdose- general
Intentional overdose = deliberate overdose | Intentional drug overdose
Accidental overdose = unintentional overdose | < Poisoning
Mixed overdose = polypharmacy overdose = polysubstance overdose = multidrug overdose | < Drug overdose
Acetaminophen overdose = paracetamol overdose = tylenol overdose = paracetamol od
Acetaminophen toxicity = paracetamol toxicity = paracetamol poisoning = tylenol toxicity | < Poisoning caused by drug AND/OR medicinal substance
Opioid overdose = opiate overdose | < Drug overdose
Narcotic overdose | < Drug overdose
Heroin overdose | < Drug overdose
Benzodiazepine overdose
Sedative overdose | < Drug overdose
Barbiturate overdose | < Drug overdose
Antidepressant overdose | < Drug overdose
Tricyclic overdose = tricyclic antidepressant overdose = tca overdose | < Drug overdose
SSRI overdose | < Drug overdose
Antipsychotic overdose | < Drug overdose
Salicylate overdose | < Drug overdose
Aspirin overdose | < Drug overdose
Beta blocker overdose | < Drug overdose
Calcium channel blocker overdose | < Drug overdose
Digoxin overdose | < Drug overdose
Lithium overdose | < Drug overdose
Insulin overdose | < Drug overdose
Cocaine overdose | < Drug overdose
Amphetamine overdose | < Drug overdose
Alcohol poisoning = ethanol overdose = alcohol overdose = ethanol poisoning | < Poisoning
Methanol poisoning = methanol overdose | < Poisoning
Ethylene glycol poisoning = ethylene glycol overdose | < Poisoning
Carbon monoxide poisoning = co poisoning | Toxic effect of carbon monoxide
Lead poisoning | Toxic effect of lead compound
Drug toxicity | < Poisoning caused by drug AND/OR medicinal substance
Digoxin toxicity = digitalis toxicity | < Poisoning caused by cardiotonic glycoside
Lithium toxicity | < Poisoning caused by drug AND/OR medicinal substance
Salicylate toxicity = salicylate poisoning | < Poisoning caused by drug AND/OR medicinal substance
Phenytoin toxicity | < Poisoning caused by drug AND/OR medicinal substance
Opioid toxicity = opiate toxicity | Poisoning caused by opiate AND/OR related narcotic
Serotonin syndrome | uncoded
Neuroleptic malignant syndrome = nms | icd G21.0
Malignant hyperthermia | uncoded
Thalamic stroke | < Cerebrovascular accident
Cerebral vasospasm | icd I67.84
Cerebral arteriovenous malformation = cerebral avm = brain avm
Vertebrobasilar insufficiency | icd G45.0
Transient global amnesia
Chiari malformation = arnold-chiari malformation
Generalized seizure = generalized seizures
Postictal state = postictal = post-ictal | uncoded
Menstrual migraine = menstrual migraines
Ocular migraine = ocular migraines | < Migraine
Sinus headache = sinus headaches
Dementing illness | < Dementia
Cognitive decline | < Impaired cognition
Short-term memory loss | < Memory impairment
Reflex sympathetic dystrophy = rsd | icd G90.5
Paraparesis | uncoded
Quadriparesis = tetraparesis
Spasticity
Bipolar depression | < Bipolar disorder
Claustrophobia
Dyslexia
Homicidal ideation | icd R45.850
Heroin addiction | Heroin dependence
Overdose of unknown agent = overdose of unknown agents = overdose of unknown agent(s) | < Poisoning
`;
