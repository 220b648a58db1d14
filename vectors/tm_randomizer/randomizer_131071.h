/* Reference vectors for: spacelink hdl tm_randomizer --randomizer 131071 */
#ifndef SPACELINK_TM_RANDOMIZER_RANDOMIZER_131071_H
#define SPACELINK_TM_RANDOMIZER_RANDOMIZER_131071_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tm_randomizer_randomizer_131071_0_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_tm_randomizer_randomizer_131071_0_in[] = {
{"", 320, spacelink_tm_randomizer_randomizer_131071_0_in_data + 0},
{"", 320, spacelink_tm_randomizer_randomizer_131071_0_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_randomizer_randomizer_131071_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_randomizer_131071_0_out_data[] = {
28,113,185,27,169,186,132,87,180,188,80,84,191,208,85,64,47,73,49,150,82,152,44,214,207,152,106,159,204,213,79,153,
149,96,208,164,246,130,60,218,227,142,70,228,86,69,123,168,75,67,175,171,64,47,170,191,208,182,206,105,173,103,211,41,
48,103,149,96,51,42,176,102,106,159,47,91,9,125,195,37,
0};
static const spacelink_packet spacelink_tm_randomizer_randomizer_131071_0_out[] = {
{"", 320, spacelink_tm_randomizer_randomizer_131071_0_out_data + 0},
{"", 320, spacelink_tm_randomizer_randomizer_131071_0_out_data + 40},
{NULL, 0, NULL}};

#define SPACELINK_TM_RANDOMIZER_RANDOMIZER_131071_CASES 1
static const spacelink_case spacelink_tm_randomizer_randomizer_131071[1] = {
{"zeros_and_ones", spacelink_tm_randomizer_randomizer_131071_0_in, spacelink_tm_randomizer_randomizer_131071_0_stages, spacelink_tm_randomizer_randomizer_131071_0_out,
 "[]"},
};
#endif
