/* The verbs that speak to the game, and not to the witch. */
#include "terminal/deeds.h"

void deed_plain(Session *session, const Order *order)
{
    RoomId before = run_witch(session->run).site.room;
    narrate_command(session, command_plain((CommandType)order->number));
    if (order->number != COMMAND_HINT && !session->stopped &&
        run_witch(session->run).site.room == before) {
        board_describe(session);
    }
}

void deed_wait(Session *session, const Order *order)
{
    (void)order;
    narrate_command(session, command_plain(COMMAND_WAIT));
    page_add(&session->page, STYLE_PROSE, "Time passes. I get no less hungry.");
}

void deed_mode(Session *session, const Order *order)
{
    int mode = option_value(AUXILIARY_NAMES, words_join(session->turn, order->rest));
    if (mode != NONE) {
        narrate_command(session, command_with(COMMAND_SET_MODE, mode));
        return;
    }
    page_add(&session->page, STYLE_ASIDE,
             "The mode is \"%s\". With \"mode off\", only what the puzzle needs works. With \"mode "
             "safe\", other uses work too, unless they could lose the game. With \"mode all\", "
             "they always do.",
             AUXILIARY_NAMES[run_status(session->run).mode]);
}

void deed_drawings(Session *session, const Order *order)
{
    session->words_only = !order->number;
    page_add(&session->page, STYLE_ASIDE, "Maps and boards will be %s.",
             session->words_only ? "described in words" : "drawn");
    board_describe(session);
}
