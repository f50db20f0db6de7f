/* A map as boxes and wires: what the area view and the puzzle view draw, and what a pointer hits.
 * The arena owns a diagram, which shows the document as it was when the diagram was made. */
#pragma once

#include "editor/document/parts.h"
#include "model/theme.h"

/* In the diagram's units, which are pixels at a zoom of 100%. */
enum {
    DIAGRAM_GRID = 10,
    DIAGRAM_HEADER = 40,
    DIAGRAM_ROW = 20,
    DIAGRAM_FOOTER = 24,
    DIAGRAM_BLOCK_WIDTH = 160,
    DIAGRAM_AREA_WIDTH = 140,
    DIAGRAM_AREA_HEIGHT = 50,
};

typedef struct {
    Role role;
    const char *linked; /* The name that it is linked to, or NULL. */
    int source;         /* The box of that name, or NONE. */
    bool copied;        /* Its wire is a WIRE_COPIED. */
} Inlet;

typedef struct {
    Part part;
    const char *title;
    const char *subtitle; /* An area's title, or NULL. */
    const char *caption;  /* A block's type, or an area's theme. */
    const char *settings; /* In one line, or NULL. */
    Spot spot;            /* Its top left corner. */
    int width;
    int height;
    LIST(Inlet) inlets; /* Of the optional ones, those in use and the next. */
    uint32_t colour;    /* Of an area's theme. */
    bool has_outlet;
    bool is_start;
    bool is_shared;
} DiagramBox;

typedef enum {
    WIRE_ITEM,
    WIRE_COPIED,  /* From a spawn that several copy. These cross the map, so are drawn faintly. */
    WIRE_AREA,    /* From an area to a block. */
    WIRE_PASSAGE, /* These two are between areas. */
    WIRE_DOOR
} WireKind;

typedef struct {
    WireKind kind;
    int from;
    int to;
    int inlet;        /* Or NONE. */
    const char *door; /* Or NULL. */
} Wire;

typedef struct {
    DiagramKind diagram_kind;
    LIST(DiagramBox) boxes;
    LIST(Wire) wires;
    IndexMap box_of_part;
} Diagram;

/* A cubic Bézier curve. */
typedef struct {
    Spot points[4];
} Curve;

typedef enum {
    HIT_NOTHING,
    HIT_BOX,
    HIT_INLET,
    HIT_OUTLET,
    HIT_WIRE
} HitKind;

typedef struct {
    HitKind kind;
    int index; /* Of the box or the wire. */
    int inlet;
} Hit;

/* The index of its box, or NONE. */
int diagram_find(const Diagram *diagram, Part part);

/* The nearest place below `wish` where a box of that size covers no other. */
Spot diagram_free_spot(const Diagram *diagram, Spot wish, int width, int height);

Spot diagram_inlet_spot(const DiagramBox *box, int inlet);
Spot diagram_outlet_spot(const DiagramBox *box);
Curve diagram_curve(const Diagram *diagram, const Wire *wire);
Curve diagram_curve_between(Spot outlet, Spot inlet);

/* `reach` is how far a port or a wire may be from the point. */
Hit diagram_hit(const Diagram *diagram, Spot point, int reach);

/* The inlet that a link from `from` is meant for, when it is dropped on a box but on no inlet. */
int diagram_likely_inlet(const DiagramBox *box, Part from, Spot point);
