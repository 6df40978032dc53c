/** Model-labelled wordings of problems of the skin, eyes, ears, nose and mouth, and of allergic reactions. */
export const SKIN_AND_SENSES = `
Rash* = skin rash = rashes | Eruption of skin
Itchy rash | Pruritic rash
Maculopapular rash | Maculopapular eruption
Drug rash = drug eruption | Eruption caused by drug
Viral rash | Viral exanthem
Heat rash | Prickly heat
Nappy rash = diaper dermatitis | Diaper rash
Fixed drug eruption
Urticaria = hives = urticarial rash = welts = nettle rash
Itching* = pruritus = itch = itchy = itchiness
Erythema* = redness
Flushing
Blisters* = blister = blistering | Blister of skin AND/OR mucosa
Peeling skin = skin peeling | Peeling of skin
Skin irritation
Dry skin = xerosis
Photosensitivity
Purpura
Eczema* = eczematous dermatitis
Atopic dermatitis = atopic eczema
Dermatitis* | < Inflammatory dermatosis
Contact dermatitis
Seborrheic dermatitis = seborrheic eczema
Stasis dermatitis = venous stasis dermatitis = venous eczema
Discoid eczema | Nummular eczema
Psoriasis*
Plaque psoriasis | < Psoriasis
Acne | icd L70.9
Rosacea = acne rosacea
Hidradenitis suppurativa
Lichen sclerosus | Lichen sclerosus et atrophicus
Melasma | Chloasma
Hair loss | Loss of hair
Cellulitis*
Leg cellulitis = lower extremity cellulitis = lower limb cellulitis = cellulitis of the leg | Cellulitis of lower limb
Periorbital cellulitis | Cellulitis of periorbital region
Skin infection* | Infection of skin
Soft tissue infection*
Skin abscess = cutaneous abscess = subcutaneous abscess = subcutaneous abscesses | Abscess of skin and/or subcutaneous tissue
Boil* = boils | Furuncle
Ringworm = tinea | Dermatophytosis
Athlete's foot | Tinea pedis
Tinea versicolor | Pityriasis versicolor
Fungal nail infection = nail fungus | Onychomycosis
Scabies | Infestation caused by Sarcoptes scabiei var hominis
Head lice | Pediculosis capitis
Wart = warts = viral wart = viral warts | icd B07.9
Plantar wart = plantar warts = verruca? | Verruca plantaris
Molluscum contagiosum = molluscum | Infection caused by Molluscum contagiosum
Ingrown toenail = ingrown toe nail | Ingrowing toenail
Sebaceous cyst* | < Cyst of skin
Skin tag* = skin tags
Mole* = moles | Melanocytic nevus
Seborrheic keratosis = seborrheic keratoses = seborrheic wart | < Keratosis
Actinic keratosis* = actinic keratoses = solar keratosis = solar keratoses
Keloid | Keloid scar
Skin lesion* = skin lesions
Callus | Callosity
Ulcer* = ulcers = ulceration | uncoded
Skin ulcer*
Leg ulcer = leg ulcers | Ulcer of lower extremity
Foot ulcer = foot ulcers | Ulcer of foot
Venous leg ulcer = venous leg ulcers | Venous stasis ulcer of leg
Venous ulcer = venous ulcers = venous stasis ulcer = stasis ulcer | < Skin ulcer
Arterial ulcer | Ischemic ulcer
Pressure ulcer* = pressure sore = pressure sores = pressure ulcers = decubitus ulcer = decubitus ulcers = decubitus = bedsore = bedsores = bed sore = bed sores
Pressure injury* | < Disorder of skin and/or subcutaneous tissue
Sacral pressure ulcer = sacral pressure sore = sacral decubitus ulcer = sacral decubitus | Pressure ulcer of sacral region
Infected pressure ulcer = infected pressure sore | < Pressure ulcer
Pyoderma gangrenosum | icd L88
Stevens-Johnson syndrome = sjs = stevens-johnson = steven johnson syndrome
Toxic epidermal necrolysis = ten? | Lyell syndrome
DRESS syndrome = dress? | Drug reaction with eosinophilia and systemic symptoms
Erythema multiforme
Erythroderma = exfoliative dermatitis
Anaphylaxis = anaphylactic reaction = anaphylactic
Anaphylactic shock | < Anaphylaxis
Anaphylactoid reaction | uncoded
Angioedema = angio-oedema = angioneurotic edema
Hereditary angioedema | < Angioedema
Allergic reaction = allergic reactions
Hypersensitivity reaction
Adverse drug reaction = drug reaction = adr | Adverse reaction caused by drug
Serum sickness | < Hypersensitivity reaction
Infusion reaction | uncoded
Injection site reaction | Injection site disorder
Red man syndrome = red man's syndrome = vancomycin flushing syndrome | < Adverse reaction caused by drug
Facial swelling = face swelling = swollen face
Lip swelling = swollen lips = swollen lip
Tongue swelling = swollen tongue | < Swelling
Throat swelling = swollen throat = throat swells | < Swelling
Throat tightness = tight throat = throat closing = throat closes = throat closure | uncoded
Laryngeal edema | Edema of larynx
Eye swelling = swollen eyes = swollen eye = puffy eyes | < Swelling
Periorbital edema = periorbital swelling
Itchy mouth = oral itching = mouth itching | < Itching
Itchy throat = throat itching | < Itching
Itchy eyes = itchy eye | Itching of eye
Watery eyes = watering eyes | Watery eye
Hay fever = hayfever | Allergic rhinitis caused by pollen
Allergic rhinitis
Seasonal allergies = seasonal allergy = seasonal environmental allergies | < Allergic condition
Rhinitis
Runny nose = rhinorrhea | Nasal discharge
Nasal congestion = blocked nose = stuffy nose
Sneezing
Postnasal drip = post-nasal drip | Posterior rhinorrhea
Epistaxis = nosebleed = nosebleeds = nose bleed = nose bleeds | Bleeding from nose
Nasal polyps = nasal polyp = nasal polyposis | Polyp of nasal cavity and/or nasal sinus
Deviated nasal septum = deviated septum = septal deviation
Sinusitis = rhinosinusitis = sinus infection = sinus infections
Sinus congestion | Congestion of nasal sinus
Anosmia = loss of smell | Loss of sense of smell
Altered taste = dysgeusia = taste disturbance | Taste sense altered
Sore throat = sore throats | Sore throat symptom
Pharyngitis
Strep throat = strep pharyngitis = streptococcal pharyngitis | Streptococcal sore throat
Tonsillitis
Quinsy | Peritonsillar abscess
Enlarged tonsils = tonsillar hypertrophy | Hypertrophy of tonsils
Epiglottitis
Hoarseness = hoarse voice | Hoarse
Vocal cord paralysis | Vocal cord palsy
Globus sensation = globus | Feeling of lump in throat
Mouth ulcer = mouth ulcers = oral ulcer = oral ulcers | Ulcer of mouth
Mouth sores | uncoded
Aphthous ulcer = aphthous ulcers = canker sores = canker sore | Aphthous ulcer of mouth
Mucositis | Inflammatory disease of mucous membrane
Dry mouth | Xerostomia
Toothache = tooth pain = dental pain
Dental abscess = tooth abscess
Dental caries = tooth decay = caries
Gum disease | < Periodontal disease
Ear infection = ear infections | Infection of ear
Otitis media = middle ear infection = om?
Acute otitis media = aom
Glue ear = otitis media with effusion = ome | < Otitis media
Otitis externa = swimmer's ear
Earache = ear pain = ear ache | Otalgia
Ear wax = earwax | Wax in ear canal
Impacted cerumen = cerumen impaction = impacted ear wax = impacted wax
Perforated eardrum = tympanic membrane perforation = perforated tympanic membrane = ruptured eardrum | Perforation of tympanic membrane
Eustachian tube dysfunction | Dysfunction of eustachian tube
Hearing loss = hearing impairment = hard of hearing = impaired hearing = hearing impaired
Deafness = deaf | < Hearing loss
Sensorineural hearing loss = snhl = sensorineural deafness
Tinnitus = ringing in the ears = ringing in ears
Vertigo
Benign paroxysmal positional vertigo = bppv = benign positional vertigo
Ménière's disease = meniere's = meniere disease
Vestibular neuritis = vestibular neuronitis | icd H81.2
Cataract = cataracts
Glaucoma
Primary open angle glaucoma = poag
Macular degeneration | Degenerative disorder of macula
Age-related macular degeneration = amd = armd
Wet macular degeneration = wet amd = wet armd = neovascular amd = wet age-related macular degeneration = neovascular age-related macular degeneration | Exudative age-related macular degeneration
Dry macular degeneration = dry amd = dry armd = dry age-related macular degeneration | Nonexudative age-related macular degeneration
Macular edema | Macular retinal edema
Retinopathy | < Retinal disorder
Retinal detachment = detached retina
Retinal vein occlusion | < Retinal vascular disorder
Central retinal vein occlusion = crvo
Central retinal artery occlusion = crao
Posterior vitreous detachment = pvd?
Floaters | Floaters in visual field
Papilledema | < Edema of optic disc
Conjunctivitis = pink eye = pinkeye
Allergic conjunctivitis | < Conjunctivitis
Dry eyes = dry eye
Dry eye syndrome = dry eye disease | Tear film insufficiency
Stye = sty | Hordeolum
Chalazion = meibomian cyst | icd H00.1
Anterior uveitis | < Uveitis
Ptosis | Ptosis of eyelid
Squint | Strabismus
Myopia = short-sightedness = nearsightedness
Hyperopia = long-sightedness = farsightedness | Hypermetropia
Blurred vision = blurry vision = blurring of vision | Blurring of visual image
Double vision | Diplopia
Visual disturbance = visual disturbances = vision changes = visual changes
Visual impairment = impaired vision = visually impaired = poor vision
Vision loss = visual loss = loss of vision | icd H54.7
Blindness = blind | < Blindness AND/OR vision impairment level
Legal blindness = legally blind
Eye pain | Pain in eye
Environmental allergies | Environmental allergy
Food allergies = food allergy | < Allergic condition
Sinus problems = sinus trouble = sinus disease | Disorder of nasal sinus
Scalp psoriasis | < Psoriasis
Lazy eye
`;
