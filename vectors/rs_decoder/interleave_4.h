/* Reference vectors for: spacelink hdl rs_decoder --interleave 4 --frame-length 24 */
#ifndef SPACELINK_RS_DECODER_INTERLEAVE_4_H
#define SPACELINK_RS_DECODER_INTERLEAVE_4_H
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

static const uint8_t spacelink_rs_decoder_interleave_4_0_in_data[] = {
97,115,211,205,251,48,237,47,188,190,132,224,116,200,234,133,18,100,198,28,149,165,100,40,156,197,225,93,57,73,152,237,
118,33,86,16,196,232,248,187,151,1,226,88,163,209,166,93,210,82,32,220,127,153,95,239,85,155,43,111,142,186,192,204,
75,112,42,37,85,80,135,173,1,86,135,192,80,220,192,118,66,132,143,147,87,73,246,61,11,240,231,51,196,52,123,68,
235,149,24,212,144,31,54,183,65,61,124,29,118,175,4,61,176,7,218,180,251,7,85,211,135,192,40,218,151,57,179,62,
160,196,168,70,220,138,228,27,161,40,11,171,39,229,52,107,165,212,168,170,56,58,45,106,176,32,151,64,13,201,234,85,
63,227,149,245,47,131,83,105,84,219,226,116,119,16,173,122,163,31,130,98,217,138,29,226,123,42,45,85,164,7,120,145,
75,80,203,202,106,89,63,227,236,244,216,62,89,212,99,3,78,116,126,198,209,211,198,52,11,37,17,103,230,251,208,81,
26,208,238,79,115,209,159,46,218,165,20,39,138,12,149,39,116,26,28,207,123,207,56,217,150,165,224,243,175,113,42,121,
112,87,225,238,64,252,239,248,203,119,173,0,38,71,188,172,229,115,244,173,127,51,220,148,36,48,190,139,75,31,14,150,
237,10,79,100,184,141,78,183,69,97,63,240,180,88,113,215,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_4_0_in[] = {
{"", 1216, spacelink_rs_decoder_interleave_4_0_in_data + 0},
{"", 1216, spacelink_rs_decoder_interleave_4_0_in_data + 152},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_interleave_4_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_4_0_out_data[] = {
97,115,211,205,251,48,237,47,188,190,132,224,116,200,234,133,18,100,198,28,149,165,100,40,199,32,151,64,13,201,234,209,
36,87,165,245,47,131,83,105,176,219,226,116,119,138,143,124,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_4_0_out[] = {
{"", 192, spacelink_rs_decoder_interleave_4_0_out_data + 0},
{"", 192, spacelink_rs_decoder_interleave_4_0_out_data + 24},
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_4_1_in_data[] = {
1,78,111,38,150,81,93,195,63,212,29,69,135,232,90,157,24,157,70,244,67,111,164,165,127,58,164,139,240,141,254,232,
173,152,53,202,21,132,45,86,100,147,106,76,120,217,49,65,60,131,56,133,170,86,77,87,51,98,225,223,27,198,161,91,
32,102,105,200,68,29,171,5,202,241,201,123,206,165,87,237,64,12,199,164,49,193,36,101,240,127,227,105,248,129,73,31,
64,234,154,209,172,171,110,208,22,148,72,230,164,234,113,53,253,181,53,254,71,42,93,95,159,145,9,140,225,47,42,148,
12,176,185,7,74,234,101,86,246,172,168,173,122,104,139,138,104,118,228,97,220,65,174,63,45,87,48,33,58,204,223,9,
219,24,180,79,149,130,118,177,77,144,142,191,86,22,93,92,2,11,181,7,175,131,38,154,3,138,17,161,206,75,186,9,
168,218,172,220,74,24,248,163,108,167,62,40,196,209,108,207,50,84,181,86,128,189,189,155,216,190,90,210,253,120,5,224,
47,89,218,166,217,213,164,130,192,153,78,62,216,124,163,182,84,52,91,8,11,99,190,31,132,126,251,108,1,36,36,177,
43,222,226,201,171,113,161,10,19,215,92,79,139,143,130,54,159,110,227,69,71,185,119,51,19,227,90,57,108,36,158,18,
197,61,32,50,232,57,112,118,124,212,24,75,44,195,100,175,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_4_1_in[] = {
{"", 1216, spacelink_rs_decoder_interleave_4_1_in_data + 0},
{"", 1216, spacelink_rs_decoder_interleave_4_1_in_data + 152},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_interleave_4_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_4_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_4_1_out[] = {
{"", 192, spacelink_rs_decoder_interleave_4_1_out_data + 0},
{"", 192, spacelink_rs_decoder_interleave_4_1_out_data + 24},
{NULL, 0, NULL}};

#define SPACELINK_RS_DECODER_INTERLEAVE_4_CASES 2
static const spacelink_case spacelink_rs_decoder_interleave_4[2] = {
{"no_errors_and_the_most", spacelink_rs_decoder_interleave_4_0_in, spacelink_rs_decoder_interleave_4_0_stages, spacelink_rs_decoder_interleave_4_0_out,
 "[{\"uncorrectable\":false,\"corrections\":0},{\"uncorrectable\":false,\"corrections\":64}]"},
{"error_in_the_fill", spacelink_rs_decoder_interleave_4_1_in, spacelink_rs_decoder_interleave_4_1_stages, spacelink_rs_decoder_interleave_4_1_out,
 "[{\"uncorrectable\":true,\"corrections\":0},{\"uncorrectable\":true,\"corrections\":0}]"},
};
#endif
