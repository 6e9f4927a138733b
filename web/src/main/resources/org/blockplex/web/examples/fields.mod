# Hectares of each crop on each field, within the season's water, labour and fertiliser.

set FIELD;
set CROP;
set RESOURCE;

param hectares {FIELD} >= 0;
param dryness {FIELD} >= 0;         # what a hectare needs of water beyond the usual
param earning {FIELD, CROP};        # per hectare
param usual_need {CROP, RESOURCE} >= 0;
param supply {RESOURCE} >= 0;

param need {f in FIELD, c in CROP, r in RESOURCE} := usual_need[c,r] + (if r = 'water' then dryness[f]);

var sow {FIELD, CROP} >= 0;

maximize profit: sum {f in FIELD, c in CROP} earning[f,c] * sow[f,c];

subject to area {f in FIELD}: sum {c in CROP} sow[f,c] <= hectares[f];
subject to stock {r in RESOURCE}: sum {f in FIELD, c in CROP} need[f,c,r] * sow[f,c] <= supply[r];

solve;

printf "Profit: %.0f\n\n", profit;
printf {c in CROP} "%-10s %8.1f hectares\n", c, sum {f in FIELD} sow[f,c];
printf "\n";
printf {r in RESOURCE} "One more unit of %s is worth %.2f\n", r, stock[r].dual;

table sowing {f in FIELD, c in CROP: sow[f,c] > 0} OUT "CSV" "sowing.csv": f~FIELD, c~CROP, sow[f,c]~HECTARES;

end;
