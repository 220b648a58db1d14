/* Reference vectors for: spacelink hdl tm_randomizer */
#ifndef SPACELINK_TM_RANDOMIZER_DEFAULT_H
#define SPACELINK_TM_RANDOMIZER_DEFAULT_H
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

static const uint8_t spacelink_tm_randomizer_default_0_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_tm_randomizer_default_0_in[] = {
{"", 320, spacelink_tm_randomizer_default_0_in_data + 0},
{"", 320, spacelink_tm_randomizer_default_0_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_randomizer_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_default_0_out_data[] = {
255,72,14,192,154,13,112,188,142,44,147,173,167,183,70,206,90,151,125,204,50,162,191,62,10,16,241,136,148,205,234,177,
254,144,29,129,52,26,225,121,0,183,241,63,101,242,143,67,113,211,108,82,88,72,185,49,165,104,130,51,205,93,64,193,
245,239,14,119,107,50,21,78,1,111,226,126,203,229,30,134,
0};
static const spacelink_packet spacelink_tm_randomizer_default_0_out[] = {
{"", 320, spacelink_tm_randomizer_default_0_out_data + 0},
{"", 320, spacelink_tm_randomizer_default_0_out_data + 40},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_default_1_in_data[] = {
110,221,42,129,31,133,194,86,213,7,132,70,108,
0};
static const spacelink_packet spacelink_tm_randomizer_default_1_in[] = {
{"", 8, spacelink_tm_randomizer_default_1_in_data + 0},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 1},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 3},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 5},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 7},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 9},
{"", 16, spacelink_tm_randomizer_default_1_in_data + 11},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_randomizer_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_default_1_out_data[] = {
145,34,98,126,87,122,138,169,157,248,204,185,36,
0};
static const spacelink_packet spacelink_tm_randomizer_default_1_out[] = {
{"", 8, spacelink_tm_randomizer_default_1_out_data + 0},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 1},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 3},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 5},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 7},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 9},
{"", 16, spacelink_tm_randomizer_default_1_out_data + 11},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_default_2_in_data[] = {
158,192,99,138,28,134,125,98,200,243,34,190,121,34,87,33,203,181,65,8,220,86,161,149,155,12,209,244,58,186,227,105,
142,209,19,205,191,97,52,18,248,254,132,67,245,255,199,209,117,248,135,242,127,44,21,15,37,38,30,60,27,185,172,21,
19,112,11,235,250,129,35,115,150,247,203,220,77,121,51,9,227,78,188,71,188,33,37,58,135,34,233,238,40,52,229,4,
226,100,157,200,255,164,197,184,8,241,45,175,135,93,102,128,103,175,40,224,95,193,16,200,83,9,130,96,24,178,156,151,
56,146,219,209,101,227,238,182,223,10,207,86,105,244,96,103,19,128,43,149,135,102,28,163,168,201,168,7,105,18,204,219,
52,59,115,124,245,225,
0};
static const spacelink_packet spacelink_tm_randomizer_default_2_in[] = {
{"", 336, spacelink_tm_randomizer_default_2_in_data + 0},
{"", 728, spacelink_tm_randomizer_default_2_in_data + 42},
{"", 264, spacelink_tm_randomizer_default_2_in_data + 133},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_randomizer_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_randomizer_default_2_out_data[] = {
97,136,109,74,134,139,13,222,70,223,177,19,222,149,17,239,145,34,60,196,238,244,30,171,145,28,32,124,174,119,9,216,
112,65,14,76,139,123,213,107,228,167,123,11,251,63,93,220,5,68,9,222,236,129,178,184,99,232,68,171,102,117,158,183,
172,78,1,251,11,9,183,190,124,70,53,76,80,248,7,19,2,55,160,30,155,122,106,84,10,190,92,192,211,172,128,65,
156,24,137,233,28,181,236,35,221,146,208,143,188,95,14,181,165,93,16,82,17,119,142,21,72,48,232,61,239,130,86,29,
196,106,243,146,163,28,166,184,31,144,194,38,213,122,76,244,190,39,156,211,73,60,139,222,100,251,10,184,87,24,220,42,
188,175,190,150,68,31,
0};
static const spacelink_packet spacelink_tm_randomizer_default_2_out[] = {
{"", 336, spacelink_tm_randomizer_default_2_out_data + 0},
{"", 728, spacelink_tm_randomizer_default_2_out_data + 42},
{"", 264, spacelink_tm_randomizer_default_2_out_data + 133},
{NULL, 0, NULL}};

#define SPACELINK_TM_RANDOMIZER_DEFAULT_CASES 3
static const spacelink_case spacelink_tm_randomizer_default[3] = {
{"zeros_and_ones", spacelink_tm_randomizer_default_0_in, spacelink_tm_randomizer_default_0_stages, spacelink_tm_randomizer_default_0_out,
 "[]"},
{"shortest", spacelink_tm_randomizer_default_1_in, spacelink_tm_randomizer_default_1_stages, spacelink_tm_randomizer_default_1_out,
 "[]"},
{"random", spacelink_tm_randomizer_default_2_in, spacelink_tm_randomizer_default_2_stages, spacelink_tm_randomizer_default_2_out,
 "[]"},
};
#endif
