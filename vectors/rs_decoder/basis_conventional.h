/* Reference vectors for: spacelink hdl rs_decoder --interleave 1 --frame-length 32 --basis conventional */
#ifndef SPACELINK_RS_DECODER_BASIS_CONVENTIONAL_H
#define SPACELINK_RS_DECODER_BASIS_CONVENTIONAL_H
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

static const uint8_t spacelink_rs_decoder_basis_conventional_0_in_data[] = {
74,3,139,189,230,10,83,221,204,125,197,92,154,100,190,103,172,75,199,235,34,248,54,55,172,32,125,200,246,115,16,24,
85,152,106,170,32,223,158,205,143,102,133,10,251,61,43,73,80,12,44,100,29,163,3,0,107,237,84,132,4,127,52,54,
116,78,72,210,196,228,12,39,142,153,11,53,91,115,43,236,218,238,120,83,98,210,46,97,2,135,44,244,249,244,41,100,
73,83,233,222,8,132,181,93,128,220,37,203,197,240,180,223,71,145,242,170,71,104,29,161,147,101,254,232,28,167,49,64,
0};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_0_in[] = {
{"", 512, spacelink_rs_decoder_basis_conventional_0_in_data + 0},
{"", 512, spacelink_rs_decoder_basis_conventional_0_in_data + 64},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_basis_conventional_0_out_data[] = {
74,3,139,189,230,10,83,221,204,125,197,92,154,100,190,103,172,75,199,235,34,248,54,55,172,32,125,200,246,115,16,24,
116,78,165,125,196,228,12,39,166,153,11,53,91,115,43,236,218,143,120,68,98,210,9,97,2,135,142,244,91,244,41,100,
0};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_0_out[] = {
{"", 256, spacelink_rs_decoder_basis_conventional_0_out_data + 0},
{"", 256, spacelink_rs_decoder_basis_conventional_0_out_data + 32},
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_basis_conventional_1_in_data[] = {
61,85,94,231,87,237,152,80,91,87,7,217,146,58,118,86,39,106,178,157,111,216,34,177,186,96,167,210,235,120,62,93,
45,249,1,152,81,55,145,69,185,5,92,123,196,203,152,124,129,188,127,104,16,239,79,240,27,46,242,156,208,218,50,54,
146,48,106,87,198,21,24,28,145,150,178,22,250,226,148,238,74,148,171,100,204,130,73,18,254,112,17,54,196,2,207,108,
230,175,117,76,153,170,190,156,239,19,30,162,79,146,194,94,18,54,120,126,38,65,250,158,17,28,200,71,143,206,65,80,
0};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_1_in[] = {
{"", 512, spacelink_rs_decoder_basis_conventional_1_in_data + 0},
{"", 512, spacelink_rs_decoder_basis_conventional_1_in_data + 64},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_decoder_basis_conventional_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_rs_decoder_basis_conventional_1_out[] = {
{"", 256, spacelink_rs_decoder_basis_conventional_1_out_data + 0},
{"", 256, spacelink_rs_decoder_basis_conventional_1_out_data + 32},
{NULL, 0, NULL}};

#define SPACELINK_RS_DECODER_BASIS_CONVENTIONAL_CASES 2
static const spacelink_case spacelink_rs_decoder_basis_conventional[2] = {
{"no_errors_and_the_most", spacelink_rs_decoder_basis_conventional_0_in, spacelink_rs_decoder_basis_conventional_0_stages, spacelink_rs_decoder_basis_conventional_0_out,
 "[{\"uncorrectable\":false,\"corrections\":0},{\"uncorrectable\":false,\"corrections\":16}]"},
{"error_in_the_fill", spacelink_rs_decoder_basis_conventional_1_in, spacelink_rs_decoder_basis_conventional_1_stages, spacelink_rs_decoder_basis_conventional_1_out,
 "[{\"uncorrectable\":true,\"corrections\":0},{\"uncorrectable\":true,\"corrections\":0}]"},
};
#endif
