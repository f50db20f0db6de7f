/* What a plan gets once its leaves are placed: a shortcut or filler, riddles and red herrings. */
#pragma once

#include "generate/auto/map_plan.h"

/* It may have room for fewer riddles. */
void map_plan_finish(MapPlan *plan, int riddles);
