/* The values of a script, each with its type and its ring, and the state in which they are evaluated.
 *
 * A value that qth cannot work out is unknown, and carries the reason. That is an error only once the problem
 * turns out to depend on it. A function here may also fail outright; script.c then passes over the
 * statement. */
#ifndef QTH_OBJECT_H
#define QTH_OBJECT_H

#include "reading.h"

/* A ring of the script. A quotient has its polynomials in the same Ring as its parent. */
typedef struct Domain {
    Draft draft;
    const struct Domain *parent;
    const Poly **variable;
    int64_t characteristic; /* as written, whatever -p says */
    bool is_module;         /* a quotient that Macaulay2 holds as a module */
    bool extended;          /* the script's field is larger than the prime field, which qth takes for it */
    const struct Object *divisor; /* of a quotient: the ideal of its parent */
    int statement;                /* where the statement starts that made it */
} Domain;

/* Each is a bit, so that several joined by | are a set of kinds. */
typedef enum {
    UNKNOWN,
    INTEGER = 1 << 0,
    NUMBER = 1 << 1, /* a fraction or a long integer: a constant f, for any ring of that characteristic */
    POLY = 1 << 2,
    IDEAL = 1 << 3,
    NUMBERS = 1 << 4, /* Macaulay2's ideal of mere numbers, which is of no use until sub gives it a ring */
    LIST = 1 << 5,
    SEQUENCE = 1 << 6, /* what commas make */
    VECTOR = 1 << 7,   /* Singular's intvec */
    MATRIX = 1 << 8,   /* its items go row by row */
    WEIGHTS = 1 << 9,  /* Macaulay2's matrix of mere integers; its items are its rows */
    FIELD = 1 << 10,
    RING = 1 << 11,
    SYMBOL = 1 << 12, /* a name without a value */
    STRING = 1 << 13,
    OPTION = 1 << 14, /* of two items: Macaulay2's a => b, and Python's a = b in a call */
    PROCEDURE = 1 << 15
} Kind;

enum { SCALARS = INTEGER | NUMBER | POLY, LISTS = LIST | SEQUENCE | VECTOR };

/* What an unknown value may be. */
typedef enum { MAYBE_PLAIN, MAYBE_IDEAL, MAYBE_RING } Guess;

/* How near our items are to the system's. After std, say, we have the right ideal with other generators,
 * which are then not to be indexed or differentiated. */
typedef enum { SAME_LIST, SAME_SET, SAME_IDEAL } Fidelity;

enum { THE_INTEGERS = -1 }; /* as a characteristic */

typedef struct Object {
    Kind kind;
    Guess guess;
    Fidelity fidelity;
    int count;
    int depth;        /* of lists within lists */
    bool has_unknown; /* among the items */
    bool is_basis;    /* the system has made these generators a standard basis, or minimal */
    bool is_row;      /* an ideal that Singular holds as a matrix, as it does -I */
    bool extended;    /* a field that is larger than its prime field */
    const struct Object *item;
    int64_t integer; /* also a field's characteristic, and the columns of a matrix */
    const Poly *f;
    const Domain *ring;
    const char *text;   /* a symbol's name, or the message of an unknown value */
    const Lexer *token; /* a string, where a field is written, or where a procedure is */
} Object;

/* The names are a list that is only ever added to, newest first. So a copy of State can undo a statement. */
typedef enum {
    BIND_NAME,
    BIND_VARIABLES, /* those of the ring that is its value */
    BIND_GENERATOR, /* of a field: unknown, but free to be the name of a variable */
    LOSE_NAME,      /* each loss makes older bindings unknown: here, the name with any indices */
    LOSE_VARIABLES,
    LOSE_ALIASES, /* the lists that may be the same as `list` */
    LOSE_VALUES,  /* all but the rings */
    LOSE_ALL
} BindingKind;

/* A type with which Singular declares a name. */
typedef struct {
    const char *name;
    Kind kind;    /* of its values; UNKNOWN if qth has none for them */
    bool in_ring; /* the name is seen only in the ring in which it was declared */
} Type;

typedef struct Binding {
    const struct Binding *older;
    BindingKind kind;
    const char *name;
    const Type *type;    /* or NULL */
    const Domain *scope; /* in Singular, the only ring in which the name is seen; or NULL */
    const Object *list;
    Object value;
    int statement; /* where the statement starts that made it */
} Binding;

typedef struct {
    const Binding *names;
    int defined;
    Object current;                   /* Singular's basering, or the last ring whose variables were named */
    Object ring, ideal;               /* the problem, if no call asks for another */
    int ideal_statement;              /* where the statement starts that gave this ideal */
    const struct Question *questions; /* the closing calls, newest first */
    const struct Question *measures;  /* the calls that measure an ideal, newest first */
    const struct Question *suspects;  /* what other calls were handed that may be the question */
    const char *ambiguity;            /* NULL, or the error for the first place that has two readings */
    bool reduces;                     /* the system keeps the elements of a quotient in a normal form */
} State;

typedef struct Script {
    Parser parser; /* its lexer is the script's; its ring is that of the last arithmetic */
    const struct Language *language;
    Fields fields;
    State state;
    bool as_written; /* which of two readings to take; the other is the system's */
    int statement;   /* where the current one starts */
    int brackets;
    bool declaring;   /* between the brackets of a ring */
    Object new_names; /* of Sage's R.<x,y> */
    int effects;      /* counts the changes of state */
    bool partial;     /* something in this statement was unknown */
    bool procedures;  /* one has been defined */
    int64_t lookups, objects;
} Script;

typedef Object (*Operation)(Script *S, const Lexer *at, Object a, Object b);

/* object.c */

/* Unknown values. The second is for a part that qth cannot run, and so marks the statement as partial. */
Object object_because(Guess guess, const char *message);
Object object_unknown(Script *S, const Lexer *at, Guess guess, const char *reason);

/* For a place that the system reads otherwise than it is written. Returns whether to read it as written. */
bool object_two_readings(Script *S, const Lexer *at, const char *reason);

Object object_integer(int64_t n);
Object object_poly(const Domain *ring, const Poly *f);
Object object_variable(const Domain *ring, int v);
Object object_ring(const Domain *ring);
Object object_symbol(const char *name);
Object object_name(const Lexer *at); /* the symbol for this token */
Object object_empty(Kind kind);
Object object_as(Kind kind, Object a); /* with the same items */
Object object_or_only_item(Object list);
Object object_single(Script *S, const Lexer *at, Object item); /* a sequence */
Object object_pair(Script *S, const Lexer *at, Kind kind, Object a, Object b);
Object object_flat(Script *S, const Lexer *at, Object a); /* the list of a, or of all that is inside it */
Object object_concatenation(Script *S, const Lexer *at, Object a, Object b);
Object object_from_ideal(Script *S, const Lexer *at, const Domain *ring, const Ideal *I, Fidelity fidelity);

/* Counts the room for so many values, and refuses it past the limit. */
void object_count(Script *S, const Lexer *at, int count);

/* Only to a list that the caller has made. */
void object_push(Script *S, const Lexer *at, Object *list, Object item);
void object_push_items(Script *S, const Lexer *at, Object *list, Object items);

/* Adds the item, or all those inside it. */
void object_push_flat(Script *S, const Lexer *at, Object *list, Object item);

static inline bool object_is_scalar(Object a) { return a.kind & SCALARS; }
static inline bool object_is_list(Object a) { return a.kind & LISTS; }
bool object_is_symbol(Object a, const char *name);
const Object *object_unknown_part(const Object *a); /* a itself, an item of it, or NULL */
const char *object_kind_name(Object a);
NORETURN void object_refuse(const Lexer *at, const char *wanted, Object found);
Object object_expect(const Lexer *at, Object a, int kinds, const char *wanted); /* a, or else that refusal */

/* The parser, ready for arithmetic in the ring. */
Parser *object_parser(Script *S, const Domain *ring);

NORETURN void domain_refuse_mixture(const Lexer *at);
bool domain_descends(const Domain *ring, const Domain *ancestor);
const Domain *domain_current(const Script *S, const Lexer *at);

/* The ring in which both can be: one of them, either of which may be NULL. */
const Domain *domain_common(const Lexer *at, const Domain *a, const Domain *b);

#define NO_POLYNOMIAL "this ideal has no polynomial, and so lies in no polynomial ring"

/* Conversions. Where the ring is NULL it is the object's own, or else the current one. */
int64_t as_integer(const Lexer *at, Object a);
const Domain *as_ring(const Lexer *at, Object a);
const Poly *as_poly(Script *S, const Lexer *at, const Domain *ring, Object a);
int as_variable(const Lexer *at, Object a);
const char *as_name(const Lexer *at, Object a); /* of a symbol or a variable */
int as_index(const Lexer *at, int64_t n);       /* in a name */
Object as_ideal(Script *S, const Lexer *at, const Domain *ring, Object a);
const Ideal *as_generators(Object ideal);
int as_integers(Script *S, const Lexer *at, Object a, int64_t *row); /* as many as there can be variables */

/* names.c */

void names_bind(Script *S, Binding binding);
void names_define(Script *S, const char *name, Object value);
const Binding *names_binding(Script *S, const char *name); /* NULL if there is none; it may be a loss */
void names_define_generator(Script *S, const Lexer *at, const char *name); /* of a field */
bool names_lookup(Script *S, const char *name, Object *value);

/* Makes the ring, which may be unknown, the current one. */
void names_enter_ring(Script *S, Object ring);

/* Records the value of a statement, in case it is the ideal or the ring that is meant. */
void names_notice(Script *S, Object value);

#endif
