/* The verbs that speak to the game, and not to the witch. */
#include "terminal/deeds.h"

void deed_plain(Terminal *terminal, const Order *order)
{
    RoomId before = run_witch(terminal->session->run).site.room;
    narrate_command(terminal, command_plain((CommandType)order->number));
    if (order->number != COMMAND_HINT && !terminal->stopped &&
        run_witch(terminal->session->run).site.room == before) {
        board_describe(terminal);
    }
}

void deed_wait(Terminal *terminal, const Order *order)
{
    (void)order;
    narrate_command(terminal, command_plain(COMMAND_WAIT));
    page_add(&terminal->page, STYLE_PROSE, "Time passes. I get no less hungry.");
}

void deed_mode(Terminal *terminal, const Order *order)
{
    int mode = option_value(AUXILIARY_NAMES, phrase_join(terminal->turn, order->rest));
    if (mode != NONE) {
        narrate_command(terminal, command_with(COMMAND_SET_MODE, mode));
        return;
    }
    page_add(&terminal->page, STYLE_ASIDE,
             "The mode is \"%s\". With \"mode off\", only what the puzzle needs works. With \"mode "
             "safe\", other uses work too, unless they could lose the game. With \"mode all\", "
             "they always do.",
             AUXILIARY_NAMES[run_status(terminal->session->run).mode]);
}

void deed_drawings(Terminal *terminal, const Order *order)
{
    terminal->words_only = !order->number;
    page_add(&terminal->page, STYLE_ASIDE, "Maps and boards will be %s.",
             terminal->words_only ? "described in words" : "drawn");
    board_describe(terminal);
}
