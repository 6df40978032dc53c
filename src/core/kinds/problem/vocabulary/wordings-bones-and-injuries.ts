/** Model-labelled wordings of problems of the bones, joints and muscles, and of injuries. */
export const BONES_AND_INJURIES = `
Arthritis* = arthritic
Osteoarthritis* = oa = degenerative joint disease = djd = degenerative arthritis = osteoarthrosis = degenerative osteoarthritis
Knee osteoarthritis = knee oa = oa knee = oa knees = osteoarthritis of the knee | Osteoarthritis of knee
Hip osteoarthritis = hip oa = oa hip = oa hips = osteoarthritis of the hip | Osteoarthritis of hip
Rheumatoid arthritis = ra?
Psoriatic arthritis = psoriatic arthropathy | Psoriasis with arthropathy
Inflammatory arthritis | < Arthritis
Reactive arthritis = ra? | < Arthritis
Septic arthritis* = septic joint | Infective arthritis
Juvenile idiopathic arthritis = jia
Ankylosing spondylitis = ank spond = as?
Axial spondyloarthritis | < Arthritis of spine
Sacroiliitis | Inflammation of sacroiliac joint
Gout* | icd M10.9
Gouty arthritis | Arthritis due to gout
Gout flare = gout attack = gout flare-up | icd M10.9
Tophaceous gout | Chronic tophaceous gout
Pseudogout = cppd? | < Calcium pyrophosphate deposition disease
Systemic lupus erythematosus = sle = systemic lupus = lupus?
Discoid lupus = lupus? | Discoid lupus erythematosus
Sjögren's syndrome = sjogren syndrome = sjogren's = sjogren's disease
Scleroderma | < Disorder of connective tissue
CREST syndrome | < Systemic sclerosis
Connective tissue disease = connective tissue disorder | Disorder of connective tissue
Mixed connective tissue disease = mctd | Mixed collagen vascular disease
Behcet's disease = behcet's | Behcet's syndrome
Polymyalgia rheumatica = pmr
Osteochondritis dissecans = ocd?
Fibromyalgia = fibromyalgia syndrome | icd M79.7
Chronic fatigue syndrome = cfs = me/cfs = cfs/me = myalgic encephalomyelitis
Ehlers-Danlos syndrome = ehlers-danlos = eds?
Marfan syndrome = marfan's | Marfan's syndrome
Hypermobility syndrome = joint hypermobility syndrome | icd M35.7
Osteoporosis
Osteopenia
Paget's disease of bone = paget's disease? | Osteitis deformans
Osteomyelitis*
Vertebral osteomyelitis | Osteomyelitis of vertebra
Discitis = diskitis
Prosthetic joint infection = pji = infected joint replacement
Avascular necrosis* = avn = osteonecrosis | Avascular necrosis of bone
Myositis
Rhabdomyolysis = rhabdo
Compartment syndrome*
Back pain = back ache = dorsalgia | Backache
Low back pain = lbp = lower back pain = lumbago = lumbar pain = lumbar back pain
Chronic low back pain = chronic lower back pain = chronic lbp
Mechanical back pain | < Backache
Upper back pain | < Backache
Neck pain = cervicalgia
Sciatica = sciatic pain
Herniated disc* = herniated disk = disc herniation = disk herniation = slipped disc = prolapsed disc = disc prolapse = herniated discs = prolapsed intervertebral disc = pid? | Intervertebral disc prolapse
Lumbar disc herniation = herniated lumbar disc = lumbar disc prolapse = lumbar herniated disc | Prolapsed lumbar intervertebral disc
Cervical disc herniation = herniated cervical disc = cervical disc prolapse | Prolapsed cervical intervertebral disc
Disc bulge = bulging disc = bulging discs | < Intervertebral disc disorder
Degenerative disc disease* = ddd = degenerative disk disease = disc degeneration | Degeneration of intervertebral disc
Lumbar degenerative disc disease = lumbar ddd | Degeneration of lumbar intervertebral disc
Cervical degenerative disc disease = cervical ddd | Degeneration of cervical intervertebral disc
Spinal stenosis = spinal canal stenosis
Lumbar spinal stenosis = lumbar stenosis = lumbar canal stenosis | Spinal stenosis of lumbar region
Cervical spinal stenosis = cervical canal stenosis = cervical stenosis? | Spinal stenosis in cervical region
Scoliosis | Scoliosis deformity of spine
Kyphosis | Kyphosis deformity of spine
Coccydynia | Pain in the coccyx
Lumbar strain = lower back strain | Low back strain
Back strain | Strain of back muscle
Neck strain = cervical strain | Strain of neck muscle
Whiplash = whiplash injury | Whiplash injury to neck
Frozen shoulder = adhesive capsulitis? | Adhesive capsulitis of shoulder
Shoulder impingement = subacromial impingement = shoulder impingement syndrome | Impingement syndrome of shoulder region
Rotator cuff tear = torn rotator cuff | < Disorder of rotator cuff
Rotator cuff tendinitis = rotator cuff tendonitis | Inflammation of rotator cuff tendon
Rotator cuff tendinopathy | < Disorder of rotator cuff
Tennis elbow | Lateral epicondylitis
Golfer's elbow = medial epicondylitis | Medial epicondylitis of elbow joint
Olecranon bursitis | Inflammation of bursa of olecranon
Trochanteric bursitis | < Bursitis of hip
Bursitis*
Tendinitis* = tendonitis
Tendinopathy* | uncoded
Tenosynovitis*
Synovitis*
Achilles tendinitis = achilles tendonitis
Achilles tendon rupture = ruptured achilles tendon = achilles rupture = achilles tendon tear | Rupture of Achilles tendon
Tendon rupture | uncoded
De Quervain's tenosynovitis = de quervain's = de quervain tenosynovitis | Radial styloid tenosynovitis
Trigger finger | Triggering of digit
Dupuytren's contracture = dupuytren's = dupuytren contracture = dupuytren's disease
Ganglion cyst* = ganglion
Baker's cyst = baker cyst = popliteal cyst | < Synovial cyst of knee
Meniscal tear = meniscus tear = torn meniscus | Tear of meniscus of knee
Medial meniscal tear = medial meniscus tear | Tear of medial meniscus of knee
Lateral meniscal tear = lateral meniscus tear | < Tear of meniscus of knee
ACL tear = acl rupture = torn acl = anterior cruciate ligament tear = anterior cruciate ligament rupture | Rupture of anterior cruciate ligament
ACL injury | Injury of anterior cruciate ligament
MCL sprain = medial collateral ligament sprain | < Sprain of ligament
Patellofemoral pain syndrome = patellofemoral syndrome = patellofemoral pain | Patellofemoral stress syndrome
Chondromalacia patellae = chondromalacia patella | Chondromalacia of patella
Osgood-Schlatter disease = osgood-schlatter | Juvenile osteochondrosis of tibial tubercle
Iliotibial band syndrome = it band syndrome | Iliotibial band friction syndrome
Knee effusion | Knee joint effusion
Joint effusion | Effusion of joint
Plantar fasciitis
Heel spur | Calcaneal spur
Bunion = bunions | icd M21.61
Flat feet = flat foot = pes planus | Talipes planus
Morton's neuroma | Morton's metatarsalgia
Costochondritis | Costal chondritis
Temporomandibular joint disorder = tmj disorder = tmj dysfunction = tmj syndrome = tmj?
Contracture* = contractures | uncoded
Injury* = injuries | Traumatic AND/OR non-traumatic injury
Traumatic injury* = trauma?
Psychological trauma = emotional trauma = trauma? | uncoded
Blunt trauma* | Blunt injury
Penetrating trauma* = penetrating injury | < Traumatic injury
Multiple trauma = polytrauma = multitrauma = multi-trauma | Multiple injuries
Soft tissue injury*
Superficial injury*
Crush injury* | Crushing injury
Head injury = head trauma | Injury of head
Closed head injury | < Injury of head
Traumatic brain injury = tbi
Brain injury | Traumatic AND/OR non-traumatic brain injury
Diffuse axonal injury | < Traumatic brain injury
Intracranial injury
Cerebral contusion | Contusion of cerebrum
Brain contusion | < Traumatic brain injury
Concussion = concussions = cerebral concussion | Concussion injury of brain
Post-concussion syndrome = postconcussive syndrome = post-concussive syndrome | Postconcussion syndrome
Spinal cord injury = sci
Facial injury = facial trauma | Injury of face
Eye injury = eye trauma | Injury of eye region
Chest injury = chest trauma = thoracic trauma
Chest wall injury = chest wall trauma | Injury of chest wall
Flail chest | < Fracture of multiple ribs
Pulmonary contusion = lung contusion | < Chest injury
Cardiac contusion = myocardial contusion | Contusion to heart
Abdominal injury = abdominal trauma | Injury of abdomen
Liver laceration | Laceration of liver
Splenic laceration | < Internal injury of abdominal organ
Splenic rupture = ruptured spleen | uncoded
Vascular injury = vascular trauma | Injury of blood vessel
Back injury | Traumatic and/or non-traumatic injury of back
Fracture* = fx = # = fractures = broken bone | Fracture of bone
Tooth fracture = dental fracture = broken tooth = fractured tooth = tooth fractures = teeth fracture | Fracture of tooth
Penile fracture = fracture of penis = penis fracture | uncoded
Open fracture* = compound fracture | < Fracture of bone
Closed fracture* | Closed fracture of bone
Stress fracture*
Pathological fracture* = pathologic fracture
Fragility fracture* | < Fracture of bone
Osteoporotic fracture* | Pathological fracture due to osteoporosis
Periprosthetic fracture* | < Fracture of bone
Compression fracture* = compression fractures
Vertebral compression fracture = vertebral compression fractures | Compression fracture of vertebral column
Vertebral fracture = spinal fracture = spine fracture = vertebral fractures | Fracture of vertebral column
Cervical spine fracture = c-spine fracture = cervical fracture | Fracture of cervical spine
Thoracic spine fracture | Fracture of thoracic spine
Lumbar spine fracture = lumbar fracture | Fracture of lumbar spine
Skull fracture = fractured skull | Fracture of skull
Facial fracture = facial fractures | Fracture of face bones
Nasal fracture = broken nose = nasal bone fracture | Fractured nasal bones
Mandibular fracture = mandible fracture | Fracture of mandible
Orbital fracture | Fracture of orbit
Rib fracture = fractured rib = broken rib | Fracture of rib
Rib fractures = multiple rib fractures = fractured ribs = broken ribs | Fracture of multiple ribs
Sternal fracture | Fracture of sternum
Clavicle fracture = clavicular fracture = fractured clavicle = broken collarbone | Fracture of clavicle
Humerus fracture = humeral fracture = fractured humerus | Fracture of humerus
Proximal humerus fracture = proximal humeral fracture | Fracture of upper end of humerus
Radial head fracture | Fracture of radial head
Radius fracture = radial fracture | Fracture of radius
Distal radius fracture = distal radial fracture | Fracture of distal end of radius
Colles' fracture
Ulna fracture = ulnar fracture | Fracture of ulna
Forearm fracture | Fracture of forearm
Arm fracture = broken arm = fractured arm | Fracture of upper limb
Wrist fracture = broken wrist = fractured wrist | < Fracture of upper limb
Scaphoid fracture | Fracture of navicular bone of wrist
Metacarpal fracture | Fracture of metacarpal bone
Boxer's fracture | < Fracture of metacarpal bone
Finger fracture = broken finger | Fracture of phalanx of finger
Pelvic fracture = pelvis fracture = fractured pelvis | Fracture of pelvis
Pubic ramus fracture = pubic rami fracture = pubic rami fractures | < Fracture of pelvis
Acetabular fracture | Fracture of acetabulum
Hip fracture = fractured hip = broken hip = hip fx | Fracture of proximal end of femur
Fracture of neck of femur = #nof = # nof = nof # = nof# = nof fracture = fractured nof = fractured neck of femur = neck of femur fracture = femoral neck fracture = nof?
Intertrochanteric fracture = intertrochanteric hip fracture = intertrochanteric femur fracture
Femur fracture = femoral fracture = fractured femur | Fracture of femur
Femoral shaft fracture | Fracture of shaft of femur
Patella fracture = patellar fracture | Fracture of patella
Tibial plateau fracture | Fracture of tibial plateau
Tibia fracture = tibial fracture = fractured tibia | Fracture of tibia
Fibula fracture = fibular fracture | Fracture of fibula
Tibia and fibula fracture = tib-fib fracture = tib/fib fracture | Fracture of tibia AND fibula
Leg fracture = broken leg = fractured leg | Fracture of lower limb
Ankle fracture = broken ankle = fractured ankle | Fracture of ankle
Calcaneal fracture = calcaneus fracture | Fracture of calcaneus
Foot fracture = broken foot | Fracture of foot
Metatarsal fracture | Metatarsal bone fracture
Toe fracture = broken toe | Fracture of phalanx of foot
Dislocation* | uncoded
Shoulder dislocation = dislocated shoulder | Dislocation of shoulder joint
Hip dislocation = dislocated hip | < Dislocation of joint
Patellar dislocation = patella dislocation | Dislocation of patellofemoral joint
Pulled elbow = nursemaid's elbow | Subluxation of radial head
Sprain* = sprains | Sprain of ligament
Ankle sprain = sprained ankle | Sprain of ankle
Knee sprain = sprained knee | Sprain of knee
Wrist sprain = sprained wrist | Sprain of wrist
Strain* | uncoded
Muscle strain* = pulled muscle
Hamstring strain | Strain of hamstring muscle
Wound* = wounds
Open wound*
Laceration* = lacerations | Laceration - injury
Abrasion* = abrasions = graze
Contusion* = contusions
Bruising* = bruise = bruises | uncoded
Hematoma*
Skin tear* | Traumatic tear of skin
Puncture wound* | Puncture wound - injury
Stab wound* = stab wounds
Gunshot wound* = gsw = gunshot wounds
Foreign body*
Burn = burns = burn injury
Scald | Scald of skin
Sunburn | icd L55.9
Frostbite | < Injury caused by low temperature
Animal bite* | Animal bite wound
Dog bite*
Cat bite*
Human bite* | Human bite - wound
Insect bite* = insect bites | Insect bite - wound
Spider bite* | Spider bite wound
Snake bite* = snakebite | < Animal bite wound
Tick bite*
Needlestick injury = needle stick injury | Accidental needle stick injury
Hypothermia = hypothermic
Hyperthermia | Body temperature above reference range
Heat stroke = heatstroke | < Effects of heat
Heat exhaustion | < Effects of heat
Near drowning | < Drowning and non-fatal immersion
Fall
Falls
Recurrent falls = frequent falls = multiple falls = repeated falls
Mechanical fall | < Fall
Fall from height | Fall from high place
Motor vehicle accident = mva = mvc = motor vehicle collision = motor vehicle crash = car accident | uncoded
Road traffic accident = road traffic collision = rtc? = rta? | uncoded
Motorcycle accident
Assault
Wound dehiscence
Seroma | uncoded
Postoperative bleeding = post-op bleeding = post-operative bleeding | Postoperative hemorrhage
Postoperative pain = post-op pain = post-operative pain
Postoperative nausea and vomiting = ponv | < Nausea and vomiting
Juvenile rheumatoid arthritis = jra
Myofascial pain syndrome | < Myofascial pain
Back problems = back trouble | uncoded
Facet arthropathy = facet arthritis | uncoded
Lumbar disc disease = lumbar disk disease | < Intervertebral disc disorder
Cervical disc disease = cervical disk disease | < Intervertebral disc disorder
Failed back surgery syndrome = failed back syndrome = postlaminectomy syndrome | icd M96.1
Biceps tendinitis = biceps tendonitis
Patellar tendinitis | Patellar tendonitis
Labral tear | uncoded
Hammer toe = hammertoe = hammertoes = hammer toes
Metatarsalgia
Shin splints | uncoded
Bone spur = bone spurs = osteophyte | uncoded
Liver trauma = hepatic trauma | < Internal injury of abdominal organ
Splenic trauma = splenic injury = spleen trauma | < Internal injury of abdominal organ
Renal trauma = kidney trauma | < Traumatic injury
Pancreatic trauma | < Internal injury of abdominal organ
Lung trauma = pulmonary trauma | < Chest injury
Cardiac trauma | < Chest injury
Neck trauma | < Injury of neck
Spinal trauma = spine trauma | < Traumatic injury
Pelvic trauma | < Traumatic injury
Extremity trauma = limb trauma | < Traumatic injury
Inhalation injury | uncoded
Hand fracture = broken hand | < Fracture of upper limb
Elbow fracture = broken elbow
Basilar skull fracture = base of skull fracture | < Fracture of skull
Wrist dislocation = dislocated wrist | < Dislocation of joint
Elbow dislocation = dislocated elbow | < Dislocation of joint
`;
