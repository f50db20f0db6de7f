#include "editor/document/templates.h"

const Template TEMPLATES[] = {
    {"Teatime", CONTENT_DATABASE,
     "{'title': 'Teatime', 'goal': 'cream tea', 'items': {"
     "'thing': {'abstract': true, 'carryable': true, 'size': 1},"
     "'cream tea': {'parents': ['thing'], 'madeby': [['scone', 'jam']], 'givenby': ['baker'],"
     " 'description': 'The best part of any afternoon.'},"
     "'scone': {'parents': ['thing'], 'givenby': ['baker'], 'description': 'Dry without jam.'},"
     "'jam': {'parents': ['thing'], 'article': 'some', 'madeby': [['berries', 'sugar']],"
     " 'description': 'Looking for a scone.'},"
     "'berries': {'parents': ['thing'], 'article': 'some', 'description': 'Sharp. Needs sugar.'},"
     "'sugar': {'parents': ['thing'], 'article': 'some', 'description': 'Turns fruit to jam.'},"
     "'milk': {'parents': ['thing'], 'article': 'some', 'mutables': ['temperature'],"
     " 'temperature': ['cold', 'hot'], 'description': 'A fire would take the chill off.'},"
     "'campfire': {'size': 9, 'changes': [['temperature', 'hot']],"
     " 'description': 'Good for warming things.'},"
     "'snowdrift': {'size': 9, 'changes': [['temperature', 'cold']],"
     " 'description': 'Good for cooling them again.'},"
     "'baker': {'npc': true, 'size': 9, 'article': 'the', 'requests': ['milk'],"
     " 'description': 'Floury, and up since four.',"
     " 'requesttext': 'Bring me a PROPERTY REQUEST, and the REWARD is yours.'}}}"},
    {"One Recipe", CONTENT_MAP,
     "{'start': 'kitchen', 'output': 'mix', 'areas': {'kitchen': {}}, 'blocks': {"
     "'mix': {'type': 'combine', 'ingredient1': 'in kitchen', 'ingredient2': 'in kitchen'},"
     "'in kitchen': {'type': 'spawn', 'area': 'kitchen'}}}"},
    {"A Fussy Trade", CONTENT_MAP,
     "{'start': 'garden', 'output': 'trade',"
     "'areas': {'garden': {'passages': ['kitchen']}, 'kitchen': {}}, 'blocks': {"
     "'trade': {'type': 'request', 'requester': 'in garden', 'requested': 'prepare'},"
     "'prepare': {'type': 'change', 'changer': 'in kitchen', 'changee': 'in garden'},"
     "'in garden': {'type': 'spawn', 'area': 'garden'},"
     "'in kitchen': {'type': 'spawn', 'area': 'kitchen'}}}"},
    {"Lock and Key", CONTENT_MAP,
     "{'start': 'garden', 'output': 'mix', 'areas': {"
     "'garden': {'passages': ['forest']}, 'forest': {}, 'castle': {}}, 'blocks': "
     "{"
     "'mix': {'type': 'combine', 'ingredient1': 'in garden', 'ingredient2': 'in castle'},"
     "'gate': {'type': 'door', 'source': 'garden', 'dest': 'castle', 'key': 'in forest'},"
     "'in garden': {'type': 'spawn', 'area': 'garden'},"
     "'in forest': {'type': 'spawn', 'area': 'forest'},"
     "'in castle': {'type': 'spawn', 'area': 'castle'}}}"},
    {"A Whole Quest", CONTENT_MAP,
     "{'start': 'garden', 'output': 'feast', 'areas': {"
     "'garden': {'passages': ['forest']}, 'forest': {}, 'cave': {}}, 'blocks': {"
     "'feast': {'type': 'combine', 'ingredient1': 'trade', 'ingredient2': 'mix'},"
     "'trade': {'type': 'request', 'requester': 'in garden', 'requested': 'in forest'},"
     "'mix': {'type': 'combine', 'ingredient1': 'in forest', 'ingredient2': 'in cave'},"
     "'gate': {'type': 'door', 'source': 'forest', 'dest': 'cave', 'key': 'in garden'},"
     "'in garden': {'type': 'spawn', 'area': 'garden'},"
     "'in forest': {'type': 'spawn', 'area': 'forest'},"
     "'in cave': {'type': 'spawn', 'area': 'cave'}}}"},
    {0},
};

Document *template_open(Arena *owner, const Template *template)
{
    Arena *scratch = arena_child(owner);
    Text json = {.arena = scratch};
    for (const char *at = template->json; *at; at++) {
        text_add_char(&json, (char)(*at == '\'' ? '"' : *at));
    }
    Diagnostics diagnostics = {.arena = scratch};
    Document *document =
        document_from_bytes(owner, bytes_of_text(&json), template->title, &diagnostics);
    arena_destroy(scratch);
    return document;
}
