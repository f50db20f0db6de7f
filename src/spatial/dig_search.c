#include "spatial/dig_search.h"

static PiecePose pose_create(Tetromino shape, int piece, int turns)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(shape, turns, (Point){0, 0}, cells);
    Point corner = {0, 0};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        corner.x = cells[i].x < corner.x ? cells[i].x : corner.x;
        corner.y = cells[i].y < corner.y ? cells[i].y : corner.y;
    }
    PiecePose pose = {.piece = piece, .turns = turns};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        pose.offsets[i] = bits_index(cells[i]) - bits_index(corner);
    }
    return pose;
}

Hand hand_create(const Tetromino *pieces, int count)
{
    static const struct {
        int poses;
        int reach;
    } kinds[TETROMINO_COUNT] = {
        [TETROMINO_I] = {2, 4}, [TETROMINO_O] = {1, 3}, [TETROMINO_T] = {4, 3},
        [TETROMINO_S] = {2, 4}, [TETROMINO_Z] = {2, 4}, [TETROMINO_J] = {4, 4},
        [TETROMINO_L] = {4, 4},
    };
    Hand hand = {.piece_count = count};
    for (int piece = 0; piece < count; piece++) {
        hand.reach[piece] = kinds[pieces[piece]].reach;
        for (int turns = 0; turns < kinds[pieces[piece]].poses; turns++) {
            hand.poses[hand.pose_count++] = pose_create(pieces[piece], piece, turns);
        }
    }
    return hand;
}

Bits pose_cover(const PiecePose *pose, int corner)
{
    Bits cover = {0};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        cover = bits_or(cover, bits_single(corner + pose->offsets[i]));
    }
    return cover;
}

Distances distances_to(Bits earth, Bits end)
{
    Distances distances = {.within = {end}};
    for (int steps = 1; steps < COUNT_OF(distances.within); steps++) {
        distances.within[steps] = bits_and(bits_spread(distances.within[steps - 1]), earth);
    }
    return distances;
}

Chain chain_begin(const Hand *hand, Bits earth, Bits start)
{
    Chain chain = {.room = earth, .edge = bits_and(bits_spread(start), earth)};
    for (int piece = 0; piece < hand->piece_count; piece++) {
        chain.left |= 1U << piece;
        chain.reach += hand->reach[piece];
    }
    return chain;
}

Bits chain_options(const Hand *hand, const Chain *chain, const PiecePose *pose,
                   const Distances *distances)
{
    if ((chain->left >> pose->piece & 1U) == 0) {
        return (Bits){0};
    }
    Bits near = distances->within[chain->reach - hand->reach[pose->piece] + 1];
    Bits fits = {UINT64_MAX, UINT64_MAX};
    Bits touches = {0};
    Bits gets_near = {0};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        fits = bits_and(fits, bits_back(chain->room, pose->offsets[i]));
        touches = bits_or(touches, bits_back(chain->edge, pose->offsets[i]));
        gets_near = bits_or(gets_near, bits_back(near, pose->offsets[i]));
    }
    return bits_and(fits, bits_and(touches, gets_near));
}

Chain chain_extend(const Hand *hand, const Chain *chain, int piece, Bits cover)
{
    Bits room = bits_without(chain->room, bits_or(cover, chain->edge));
    return (Chain){
        .room = room,
        .edge = bits_and(bits_spread(cover), room),
        .left = chain->left & ~(1U << piece),
        .reach = chain->reach - hand->reach[piece],
    };
}

static void explore(const Hand *hand, const Chain *chain, const Distances *distances, Tally *tally)
{
    if (!bits_meet(chain->edge, distances->within[chain->reach])) {
        return;
    }
    tally->positions++;
    for (int i = 0; i < hand->pose_count && tally->wins < 2; i++) {
        const PiecePose *pose = &hand->poses[i];
        Bits corners = chain_options(hand, chain, pose, distances);
        while (bits_any(corners) && tally->wins < 2) {
            Bits cover = pose_cover(pose, bits_pop(&corners));
            if (bits_meet(cover, distances->within[1])) {
                tally->wins++;
            } else {
                Chain longer = chain_extend(hand, chain, pose->piece, cover);
                explore(hand, &longer, distances, tally);
            }
        }
    }
}

Tally dig_search(const Hand *hand, Bits earth, Bits start, Bits end)
{
    Distances distances = distances_to(earth, end);
    Chain chain = chain_begin(hand, earth, start);
    Tally tally = {0};
    explore(hand, &chain, &distances, &tally);
    return tally;
}
