/* Reference vectors for: spacelink hdl rs_decoder --interleave 3 --frame-length 24 */
#ifndef SPACELINK_RS_DECODER_INTERLEAVE_3_H
#define SPACELINK_RS_DECODER_INTERLEAVE_3_H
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

static const uint8_t spacelink_rs_decoder_interleave_3_0_in_data[] = {
218,143,120,68,98,210,9,97,2,135,142,244,91,244,41,100,156,205,228,47,180,45,71,31,75,237,21,96,41,127,37,0,
41,149,241,242,88,190,219,107,48,226,142,7,124,45,121,67,209,30,206,20,213,149,126,90,114,146,24,220,85,16,178,197,
124,234,10,147,179,169,208,63,121,168,199,64,161,81,120,150,195,140,182,32,80,68,254,70,2,27,217,156,242,19,40,247,
73,254,161,229,82,12,18,40,208,70,7,88,57,19,35,159,141,184,167,120,34,41,165,95,76,92,106,178,102,164,194,1,
213,115,211,205,251,212,237,47,188,36,55,224,116,200,234,133,227,1,200,77,120,216,171,166,210,192,143,117,241,76,75,181,
37,138,238,122,151,204,161,144,112,70,55,169,100,128,123,180,107,59,80,48,24,127,31,182,148,194,153,150,1,178,210,163,
227,254,115,99,140,83,244,185,229,112,70,132,85,183,54,223,11,152,218,78,125,32,164,163,103,207,234,158,20,47,95,85,
135,247,173,22,229,176,113,57,248,138,251,69,50,124,116,252,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_3_0_in[] = {
{"", 960, spacelink_rs_decoder_interleave_3_0_in_data + 0},
{"", 960, spacelink_rs_decoder_interleave_3_0_in_data + 120},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_interleave_3_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_3_0_out_data[] = {
218,143,120,68,98,210,9,97,2,135,142,244,91,244,41,100,156,205,228,47,180,45,71,31,18,43,106,136,102,164,194,26,
97,115,211,205,251,48,237,47,188,190,132,224,116,200,234,133,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_3_0_out[] = {
{"", 192, spacelink_rs_decoder_interleave_3_0_out_data + 0},
{"", 192, spacelink_rs_decoder_interleave_3_0_out_data + 24},
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_3_1_in_data[] = {
168,12,118,87,150,5,47,204,42,221,233,106,102,34,103,129,7,154,98,157,166,186,254,140,22,137,254,60,43,221,154,93,
144,93,102,209,171,119,233,51,216,26,87,57,191,44,151,114,88,216,114,11,129,154,76,19,104,171,239,45,60,14,236,63,
14,119,242,169,167,145,124,241,214,215,166,58,3,190,133,247,49,100,208,115,20,201,117,92,138,190,137,44,102,105,59,230,
244,156,118,92,17,31,248,254,94,242,41,150,138,196,96,244,81,203,92,133,114,67,36,102,80,187,69,229,20,110,37,195,
74,38,58,156,15,252,221,101,89,41,6,155,185,244,86,117,255,29,196,90,200,1,158,26,58,63,41,124,94,147,114,6,
139,216,179,100,238,252,119,181,155,7,213,53,246,201,171,233,224,154,19,19,226,215,97,140,196,178,9,196,182,187,255,64,
68,198,140,16,148,148,129,66,201,12,85,57,227,86,140,206,218,162,55,28,98,140,47,193,92,240,175,132,165,141,126,203,
204,141,222,32,112,22,157,42,112,116,18,78,146,5,63,126,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_3_1_in[] = {
{"", 960, spacelink_rs_decoder_interleave_3_1_in_data + 0},
{"", 960, spacelink_rs_decoder_interleave_3_1_in_data + 120},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_interleave_3_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_interleave_3_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_rs_decoder_interleave_3_1_out[] = {
{"", 192, spacelink_rs_decoder_interleave_3_1_out_data + 0},
{"", 192, spacelink_rs_decoder_interleave_3_1_out_data + 24},
{NULL, 0, NULL}};

#define SPACELINK_RS_DECODER_INTERLEAVE_3_CASES 2
static const spacelink_case spacelink_rs_decoder_interleave_3[2] = {
{"no_errors_and_the_most", spacelink_rs_decoder_interleave_3_0_in, spacelink_rs_decoder_interleave_3_0_stages, spacelink_rs_decoder_interleave_3_0_out,
 "[{\"uncorrectable\":false,\"corrections\":0},{\"uncorrectable\":false,\"corrections\":48}]"},
{"error_in_the_fill", spacelink_rs_decoder_interleave_3_1_in, spacelink_rs_decoder_interleave_3_1_stages, spacelink_rs_decoder_interleave_3_1_out,
 "[{\"uncorrectable\":true,\"corrections\":0},{\"uncorrectable\":true,\"corrections\":0}]"},
};
#endif
