import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const DRUG_LEVELS = `
Digoxin level | digoxin, dig level | 10535-3 ng/mL ug/L 0..250; 14698-5 nmol/L 0..320 | ng/mL -
Lithium level | lithium, li | 14334-7 mmol/L meq/L 0..20 | meq/L mmol/L
Phenytoin level | phenytoin, total phenytoin, phenytoin total, dilantin level
  | 3968-5 ug/mL mg/L 0..200; 14877-5 umol/L 0..793 | ug/mL -
Free phenytoin | phenytoin free | 3969-3 ug/mL mg/L 0..40; 32109-1 umol/L 0..159; 10548-6 % 0..100 | ug/mL -
Valproate level | valproate, valproic acid, depakote level, vpa
  | 4086-5 ug/mL mg/L 0..3000; 14946-8 umol/L 0..20800 | ug/mL -
Carbamazepine level | carbamazepine, tegretol level | 3432-2 ug/mL mg/L 0..250; 14639-9 umol/L 0..1060 | ug/mL -
Phenobarbital level | phenobarbital, phenobarbitone, phenobarb
  | 3948-7 ug/mL mg/L 0..500; 14874-2 umol/L 0..2150 | ug/mL -
Lamotrigine level | | 6948-4 ug/mL mg/L 0..150; 25458-1 umol/L 0..586 | ug/mL -
Levetiracetam level | keppra level | 30471-7 ug/mL mg/L 0..1000 | ug/mL mg/L
Clozapine level | | uncoded ng/mL ug/L mg/L 0..15000 | ng/mL -
Vancomycin level | vancomycin, vanc level, vanco level, random vancomycin, vancomycin random
  | 20578-1 ug/mL mg/L 0..500 | ug/mL mg/L
Vancomycin trough | vanc trough, vanco trough, trough vancomycin | 4092-3 ug/mL mg/L 0..500 | ug/mL mg/L
Vancomycin peak | vanc peak | 4090-7 ug/mL mg/L 0..500 | ug/mL mg/L
Gentamicin level | gentamicin, gent level, random gentamicin | 35668-3 ug/mL mg/L 0..250 | ug/mL mg/L
Gentamicin trough | gent trough | 3665-7 ug/mL mg/L 0..250 | ug/mL mg/L
Gentamicin peak | gent peak | 3663-2 ug/mL mg/L 0..250 | ug/mL mg/L
Tobramycin level | tobramycin | 35670-9 ug/mL mg/L 0..250 | ug/mL mg/L
Tobramycin trough | | 4059-2 ug/mL mg/L 0..250 | ug/mL mg/L
Tobramycin peak | | 4057-6 ug/mL mg/L 0..250 | ug/mL mg/L
Amikacin level | amikacin | uncoded ug/mL mg/L 0..500 | ug/mL mg/L
Tacrolimus level | tacrolimus, tacro, fk506, fk-506 | 11253-2 ng/mL ug/L 0..300 | ng/mL ug/L
Cyclosporine level | cyclosporine, ciclosporin, cyclosporin | 3520-4 ng/mL ug/L 0..10000 | ng/mL ug/L
Sirolimus level | sirolimus, rapamycin | 29247-4 ng/mL ug/L 0..300 | ng/mL ug/L
Methotrexate level | methotrexate, mtx level | 14836-1 umol/L 0..5000
Theophylline level | theophylline | 4049-3 ug/mL mg/L 0..350; 14915-3 umol/L 0..1940 | ug/mL -
Caffeine level | | 3422-3 ug/mL mg/L 0..600 | ug/mL mg/L
Lidocaine level | | 3714-3 ug/mL mg/L 0..60 | ug/mL mg/L
`;

const POISONS_IN_BLOOD = `
Acetaminophen level | acetaminophen, paracetamol, paracetamol level, apap level, tylenol level
  | 3298-7 ug/mL mg/L 0..2000; 14581-3 umol/L 0..13200; 3297-9 | ug/mL mg/L
Salicylate level | salicylate, salicylates, aspirin level | 4024-6 mg/dL mg/L ug/mL 0..250; 4023-8 | - mg/L
Ethanol level | ethanol, etoh, alcohol level, blood alcohol, ethyl alcohol, blood alcohol concentration
  | 5643-2 mg/dL mg/L g/dL 0..1600; 14719-9 mmol/L 0..347; 5639-0
Methanol level | methanol | 5693-7 mg/dL mg/L 0..1200; 14835-3 mmol/L 0..375 | mg/dL -
Ethylene glycol level | ethylene glycol | 5646-5 mg/dL mg/L ug/mL 0..2000; 14721-5 mmol/L 0..322
Isopropanol level | isopropanol | 5669-7 mg/dL mg/L 0..700 | mg/dL -
Serum acetone | acetone | 5568-1 mg/dL 0..2000; 20469-3
Blood lead | lead level, pb | 5671-3 ug/dL 0..1500; 14807-2 umol/L 0..72 | ug/dL -
Blood mercury | mercury level | 5685-3 ug/L ng/mL 0..25000; 25170-2 nmol/L 0..125000
Serum barbiturates | serum barbiturate screen, barbiturate screen, barbiturates | 3376-1
Serum benzodiazepines | serum benzodiazepine screen, benzodiazepine screen, benzodiazepines | 3389-4
Serum tricyclic antidepressants | serum tricyclics, serum tricyclic antidepressant screen,
  tricyclic antidepressant screen, tricyclics | 4073-3
`;

const URINE_SCREENS = `
~ drug screen | uds, utox, ~ tox, ~ tox screen, ~ toxicology, ~ toxicology screen | 12286-1
~ amphetamines | ~ amphetamine, ~ amphetamine screen | 3349-8
~ methamphetamine | ~ methamphetamine screen | 3779-6
~ barbiturates | ~ barbiturate, ~ barbiturate screen, barbiturate screen, barbiturates | 3377-9
~ benzodiazepines | ~ benzodiazepine, ~ benzodiazepine screen, benzodiazepine screen, benzodiazepines | 3390-2
~ cannabinoids | ~ cannabinoid screen, ~ cannabis, ~ marijuana, ~ thc | 18282-4
~ cocaine | ~ cocaine screen | 3397-7
~ benzoylecgonine | ~ cocaine metabolite | 3393-6
~ opiates | ~ opiate, ~ opiate screen | 3879-4
~ methadone | ~ methadone screen | 3773-9
~ oxycodone | ~ oxycodone screen | 10998-3
~ fentanyl | ~ fentanyl screen | 11235-9
~ buprenorphine | ~ buprenorphine screen | 3414-0
~ phencyclidine | ~ pcp, ~ phencyclidine screen | 3936-2
~ tricyclic antidepressants | ~ tricyclics, ~ tricyclic antidepressant screen, tricyclic antidepressant screen,
  tricyclics | 11004-9
~ ethanol | ~ alcohol | 5644-0; 5645-7 mg/dL 0..2000
`;

export const DRUGS_AND_POISONS: readonly KnownTest[] = [
  ...testsIn("laboratory", DRUG_LEVELS + POISONS_IN_BLOOD),
  ...testsIn("laboratory", URINE_SCREENS, ["Urine"]),
];
