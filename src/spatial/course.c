#include "spatial/course.h"

/* Seeds of `crumbwitch dig`, each with more false paths than the one before. */
static const struct {
    int size;
    const char *seed;
} LEVELS[COURSE_LEVELS] = {
    {5, "17"},   {5, "46"},   {5, "49"},   {5, "53"},   {5, "56"},   {5, "70"},
    {5, "79"},   {5, "92"},   {5, "105"},  {5, "152"},  {7, "170"},  {7, "171"},
    {7, "200"},  {7, "227"},  {7, "242"},  {7, "247"},  {7, "249"},  {7, "272"},
    {7, "285"},  {7, "350"},  {7, "601"},  {7, "761"},  {9, "772"},  {9, "775"},
    {9, "826"},  {9, "834"},  {9, "901"},  {9, "1049"}, {9, "1152"}, {9, "1320"},
    {9, "1419"}, {9, "1479"}, {9, "2368"}, {9, "5298"}, {9, "7412"}, {9, "7634"},
};

DigPuzzle course_puzzle(int level)
{
    return dig_from_seed(LEVELS[level].seed, LEVELS[level].size);
}
