import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const HORMONES = `
Thyroid-stimulating hormone | tsh, thyrotropin | 3016-3 m[iU]/L u[iU]/mL mU/L uU/mL 0..3000 | m[iU]/L mU/L
Free thyroxine | ft4, free t4, t4, t4 free, thyroxine free, thyroxine t4 free, thyroxine, thyroxine t4
  | 3024-7 ng/dL 0..80; 14920-3 pmol/L 0..1030 | ng/dL pmol/L
Total thyroxine | total t4, t4, t4 total, tt4, thyroxine total, thyroxine t4 total, thyroxine, thyroxine t4
  | 3026-2 ug/dL 0..150; 14921-1 nmol/L 0..1930 | ug/dL nmol/L
Free triiodothyronine | ft3, free t3, t3, t3 free, triiodothyronine free, triiodothyronine t3 free, triiodothyronine,
  triiodothyronine t3 | 3051-0 pg/mL 0..150; 14928-6 pmol/L 0..230 | - pmol/L
Total triiodothyronine | total t3, t3, t3 total, tt3, triiodothyronine total, triiodothyronine, triiodothyronine t3
  | 3053-6 ng/dL ng/mL 0..6000; 14930-2 nmol/L 0..92 | - nmol/L
Free thyroxine index | fti, free t4 index, calculated thyroxine t4 index | uncoded 1 0..100 ug/dL 0..100
Triiodothyronine uptake | t3 uptake, t3ru, t3 resin uptake | 3050-2 % 5..90 | % -
Thyroglobulin | | 3013-0 ng/mL ug/L 0..2000000 | ng/mL ug/L
Calcitonin | | 1992-7 pg/mL ng/L 0..1000000 | pg/mL ng/L
Parathyroid hormone | pth, intact pth, pth intact, ipth, parathyroid hormone intact
  | 2731-8 pg/mL ng/L 0..20000; 14866-8 pmol/L 0..2120 | pg/mL -
Cortisol | random cortisol | 2143-6 ug/dL 0..1000; 14675-3 nmol/L 0..27600 | ug/dL nmol/L
Morning cortisol | am cortisol, cortisol am | 9813-7 ug/dL 0..1000; 14679-5 nmol/L 0..27600 | ug/dL nmol/L
Corticotropin | acth, adrenocorticotropic hormone | 2141-0 pg/mL ng/L 0..200000; 14674-6 pmol/L 0..44000 | pg/mL -
Aldosterone | | 1763-2 ng/dL 0..5000; 14586-2 pmol/L 0..139000 | ng/dL pmol/L
Renin activity | plasma renin activity | 2915-7 ng/mL/h 0..2000 | ng/mL/h -
Insulin | insulin level | 20448-7 u[iU]/mL m[iU]/L mU/L uU/mL 0..100000; 14796-7 pmol/L 0..600000
C-peptide | | 1986-9 ng/mL 0..200; 14633-2 nmol/L pmol/L 0..66 | ng/mL -
Growth hormone level | growth hormone, gh | 2963-7 ng/mL ug/L 0..5000 | ng/mL ug/L
Insulin-like growth factor I | igf-1, igf1, igf-i, insulin-like growth factor 1
  | 2484-4 ng/mL ug/L 0..4000; uncoded nmol/L 0..523 | ng/mL -
Prolactin | prl | 2842-3 ng/mL ug/L 0..300000; uncoded m[iU]/L mU/L 0..6400000 | ng/mL mU/L
Follicle-stimulating hormone | fsh | 15067-2 m[iU]/mL [iU]/L U/L 0..2000 | m[iU]/mL [iU]/L
Luteinizing hormone | lh, luteinising hormone | 10501-5 m[iU]/mL [iU]/L U/L 0..1000 | m[iU]/mL [iU]/L
Estradiol | e2, oestradiol | 2243-4 pg/mL 0..60000; 14715-7 pmol/L 0..220000 | pg/mL pmol/L
Progesterone | | 2839-9 ng/mL 0..1000; 14890-8 nmol/L 0..3180 | ng/mL nmol/L
17-hydroxyprogesterone | 17-ohp, 17-oh progesterone | 1668-3 ng/dL 0..150000; 14569-8 nmol/L 0..4540 | - nmol/L
Testosterone | total testosterone, testosterone total | 2986-8 ng/dL 0..20000; 14913-8 nmol/L 0..694 | ng/dL nmol/L
Free testosterone | testosterone free | 2991-8 pg/mL ng/dL 0..6000; 14914-6 pmol/L nmol/L 0..20800
Sex hormone-binding globulin | shbg | 13967-5 nmol/L 0..1500 | nmol/L
Dehydroepiandrosterone sulfate | dheas, dhea-s, dhea sulfate
  | 2191-5 ug/dL 0..15000; 14688-6 umol/L 0..407 | ug/dL umol/L
Anti-Mullerian hormone | amh | 38476-8 ng/mL 0..5000; uncoded pmol/L 0..35700 | ng/mL pmol/L
Chorionic gonadotropin | hcg, serum hcg, human chorionic gonadotropin, quantitative hcg, hcg quantitative, total hcg
  | 19080-1 m[iU]/mL [iU]/L U/L 0..10000000 | m[iU]/mL [iU]/L
Beta chorionic gonadotropin | bhcg, beta hcg, b-hcg, quantitative beta hcg, beta human chorionic gonadotropin
  | 21198-7 m[iU]/mL [iU]/L U/L 0..10000000 | m[iU]/mL [iU]/L
Serum pregnancy test | pregnancy test, blood pregnancy test | 2118-8
Erythropoietin level | epo level | 15061-5 m[iU]/mL [iU]/L U/L 0..100000 | m[iU]/mL [iU]/L
Gastrin | | 2333-3 pg/mL ng/L 0..1000000; uncoded pmol/L 0..477000 | pg/mL -
`;

const TUMOUR_MARKERS = `
Prostate-specific antigen | psa, total psa, psa total | 2857-1 ng/mL ug/L 0..100000 | ng/mL ug/L
Free prostate-specific antigen | free psa, psa free | 10886-0 ng/mL ug/L 0..20000; 12841-3 % 0..100
Carcinoembryonic antigen | cea | 2039-6 ng/mL ug/L 0..200000 | ng/mL ug/L
Alpha-fetoprotein | afp | 1834-1 ng/mL ug/L 0..10000000; uncoded kU/L [iU]/mL 0..8300000 | ng/mL -
Cancer antigen 125 | ca125, ca-125 | 10334-1 U/mL kU/L 0..500000 | U/mL kU/L
Cancer antigen 19-9 | ca19-9, ca-19-9 | 24108-3 U/mL kU/L 0..20000000 | U/mL kU/L
Cancer antigen 15-3 | ca15-3, ca-15-3 | 6875-9 U/mL kU/L 0..100000 | U/mL kU/L
Cancer antigen 27-29 | ca27-29, ca-27-29, ca 27.29, ca27.29, cancer antigen 27.29
  | 17842-6 U/mL kU/L 0..100000 | U/mL kU/L
Chromogranin A | | 9811-1 ng/mL ug/L 0..2000000 | ng/mL -
Beta-2 microglobulin | b2m, b2 microglobulin | 1952-1 mg/L ug/mL 0..250 | mg/L
`;

export const HORMONES_AND_MARKERS: readonly KnownTest[] = testsIn("laboratory", HORMONES + TUMOUR_MARKERS);
