/* The rules of every type of block, in one table. */
#include "generate/blocks/block.h"

const BlockRuleTable BLOCK_RULE_TABLE = {
    .of_type =
        {
#define BLOCK(type, rules, ...) [type] = &(rules),
#include "model/block_rows.h"
#undef BLOCK
        },
    .area = &AREA_RULES,
    .decoy = &DECOY_RULES,
    .root = &ROOT_RULES,
};
