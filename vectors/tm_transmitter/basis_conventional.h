/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --basis conventional */
#ifndef SPACELINK_TM_TRANSMITTER_BASIS_CONVENTIONAL_H
#define SPACELINK_TM_TRANSMITTER_BASIS_CONVENTIONAL_H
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

static const uint8_t spacelink_tm_transmitter_basis_conventional_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_basis_conventional_0_in[] = {
{"", 256, spacelink_tm_transmitter_basis_conventional_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_basis_conventional_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
232,63,134,117,201,237,81,67,242,138,181,43,21,181,98,17,48,155,157,176,227,181,237,9,141,58,57,26,148,123,88,197,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
22,175,155,244,253,247,176,58,238,211,146,112,90,219,239,141,133,181,102,40,134,240,147,117,153,27,218,11,189,224,141,166,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,22,175,155,244,253,247,176,58,238,211,146,112,90,219,239,141,133,181,102,40,134,240,147,117,153,27,218,11,
189,224,141,166,
0};
static const spacelink_packet spacelink_tm_transmitter_basis_conventional_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_basis_conventional_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_basis_conventional_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_basis_conventional_0_stages_data + 128},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_basis_conventional_0_out_data[] = {
86,8,28,151,26,167,61,62,155,106,72,206,245,241,90,131,244,159,15,122,127,234,49,38,91,204,109,92,2,105,100,253,
66,154,38,85,51,189,157,141,210,3,87,188,86,122,212,91,189,33,65,242,142,228,59,56,54,151,212,121,47,237,40,72,
135,22,158,50,252,248,195,98,188,28,242,161,239,167,173,72,251,20,91,133,141,180,232,249,210,101,104,255,132,75,226,31,
221,207,31,16,174,22,236,46,221,1,204,76,171,38,173,139,102,124,186,3,9,248,94,87,114,105,134,123,163,99,200,119,
230,99,88,15,122,158,211,253,
0};
static const spacelink_packet spacelink_tm_transmitter_basis_conventional_0_out[] = {
{"", 1088, spacelink_tm_transmitter_basis_conventional_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_BASIS_CONVENTIONAL_CASES 1
static const spacelink_case spacelink_tm_transmitter_basis_conventional[1] = {
{"counting", spacelink_tm_transmitter_basis_conventional_0_in, spacelink_tm_transmitter_basis_conventional_0_stages, spacelink_tm_transmitter_basis_conventional_0_out,
 "[{\"length_error\":false}]"},
};
#endif
