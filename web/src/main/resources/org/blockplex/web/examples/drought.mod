# Farms plant hectares of each crop. Each has promised a harvest, and one canal waters them all.

set FARM;
set CROP;

param land {FARM} >= 0;             # hectares
param promised {FARM} >= 0;         # tonnes
param cost {FARM, CROP} >= 0;       # per hectare, as are the next three
param yield {FARM, CROP} >= 0;
param thirst {FARM, CROP} >= 0;
param tractor_days {CROP} >= 0;
param canal >= 0;
param fleet >= 0;

var plant {FARM, CROP} >= 0;

minimize spending: sum {f in FARM, c in CROP} cost[f,c] * plant[f,c];

subject to water:    sum {f in FARM, c in CROP} thirst[f,c] * plant[f,c] <= canal;
subject to tractors: sum {f in FARM, c in CROP} tractor_days[c] * plant[f,c] <= fleet;
subject to area {f in FARM}:    sum {c in CROP} plant[f,c] <= land[f];
subject to promise {f in FARM}: sum {c in CROP} yield[f,c] * plant[f,c] >= promised[f];

end;
