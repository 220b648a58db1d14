/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --randomizer 131071 */
#ifndef SPACELINK_TM_TRANSMITTER_RANDOMIZER_131071_H
#define SPACELINK_TM_TRANSMITTER_RANDOMIZER_131071_H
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

static const uint8_t spacelink_tm_transmitter_randomizer_131071_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_131071_0_in[] = {
{"", 256, spacelink_tm_transmitter_randomizer_131071_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_randomizer_131071_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
28,112,187,24,173,191,130,80,188,181,90,95,179,221,91,79,63,88,35,133,70,141,58,193,215,129,112,132,208,200,81,134,
160,225,235,35,74,28,250,230,105,9,44,229,38,106,157,81,9,137,122,128,212,147,61,102,73,140,121,188,2,224,137,62,
26,207,252,29,28,112,187,24,173,191,130,80,188,181,90,95,179,221,91,79,63,88,35,133,70,141,58,193,215,129,112,132,
208,200,81,134,160,225,235,35,74,28,250,230,105,9,44,229,38,106,157,81,9,137,122,128,212,147,61,102,73,140,121,188,
2,224,137,62,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_131071_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_randomizer_131071_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_randomizer_131071_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_randomizer_131071_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_randomizer_131071_0_out_data[] = {
86,8,28,151,26,167,61,62,65,77,200,223,7,230,183,182,216,111,16,173,156,247,156,238,199,208,220,60,166,191,240,55,
81,185,127,85,122,188,79,251,206,113,75,113,55,169,55,193,21,215,140,94,63,137,220,77,62,116,64,250,223,175,10,114,
69,50,241,97,113,45,118,12,130,120,79,124,243,237,202,25,227,195,187,253,39,34,210,138,150,79,53,201,251,0,148,71,
224,225,150,66,148,226,122,93,153,201,26,213,195,78,231,137,130,9,14,248,101,127,183,38,152,190,26,237,184,51,167,160,
62,91,126,191,122,165,248,178,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_131071_0_out[] = {
{"", 1088, spacelink_tm_transmitter_randomizer_131071_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_RANDOMIZER_131071_CASES 1
static const spacelink_case spacelink_tm_transmitter_randomizer_131071[1] = {
{"counting", spacelink_tm_transmitter_randomizer_131071_0_in, spacelink_tm_transmitter_randomizer_131071_0_stages, spacelink_tm_transmitter_randomizer_131071_0_out,
 "[{\"length_error\":false}]"},
};
#endif
