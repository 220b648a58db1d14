/* Reference vectors for: spacelink hdl bch_encoder */
#ifndef SPACELINK_BCH_ENCODER_DEFAULT_H
#define SPACELINK_BCH_ENCODER_DEFAULT_H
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

static const uint8_t spacelink_bch_encoder_default_0_in_data[] = {
48,27,0,7,0,0,76,169,48,27,0,9,0,130,0,0,246,240,48,27,0,9,0,130,0,16,228,193,48,27,4,9,
0,130,0,0,240,81,48,27,4,9,0,130,0,16,226,96,0,27,0,7,255,1,112,251,0,27,0,8,0,1,2,190,
88,0,27,0,9,1,1,2,3,242,147,0,27,0,10,2,1,2,3,4,60,235,0,27,0,14,6,1,2,3,4,5,
6,7,8,20,187,0,27,0,15,7,1,2,3,4,5,6,7,8,9,207,144,0,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,159,113,0,27,0,18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,0,27,0,18,0,193,
17,4,192,0,0,4,1,2,3,114,23,141,128,32,27,0,7,0,225,187,34,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,
0};
static const spacelink_packet spacelink_bch_encoder_default_0_in[] = {
{"", 64, spacelink_bch_encoder_default_0_in_data + 0},
{"", 80, spacelink_bch_encoder_default_0_in_data + 8},
{"", 80, spacelink_bch_encoder_default_0_in_data + 18},
{"", 80, spacelink_bch_encoder_default_0_in_data + 28},
{"", 80, spacelink_bch_encoder_default_0_in_data + 38},
{"", 64, spacelink_bch_encoder_default_0_in_data + 48},
{"", 72, spacelink_bch_encoder_default_0_in_data + 56},
{"", 80, spacelink_bch_encoder_default_0_in_data + 65},
{"", 88, spacelink_bch_encoder_default_0_in_data + 75},
{"", 120, spacelink_bch_encoder_default_0_in_data + 86},
{"", 128, spacelink_bch_encoder_default_0_in_data + 101},
{"", 144, spacelink_bch_encoder_default_0_in_data + 117},
{"", 152, spacelink_bch_encoder_default_0_in_data + 135},
{"", 152, spacelink_bch_encoder_default_0_in_data + 154},
{"", 64, spacelink_bch_encoder_default_0_in_data + 173},
{"", 144, spacelink_bch_encoder_default_0_in_data + 181},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_0_out_data[] = {
48,27,0,7,0,0,76,164,169,85,85,85,85,85,85,122,48,27,0,9,0,130,0,84,0,246,240,85,85,85,85,214,
48,27,0,9,0,130,0,84,16,228,193,85,85,85,85,62,48,27,4,9,0,130,0,232,0,240,81,85,85,85,85,170,
48,27,4,9,0,130,0,232,16,226,96,85,85,85,85,66,0,27,0,7,255,1,112,232,251,85,85,85,85,85,85,92,
0,27,0,8,0,1,2,18,190,88,85,85,85,85,85,12,0,27,0,9,1,1,2,10,3,242,147,85,85,85,85,92,
0,27,0,10,2,1,2,34,3,4,60,235,85,85,85,68,0,27,0,14,6,1,2,66,3,4,5,6,7,8,20,18,
187,85,85,85,85,85,85,62,0,27,0,15,7,1,2,90,3,4,5,6,7,8,9,142,207,144,85,85,85,85,85,174,
0,27,0,17,0,192,16,20,0,192,0,0,3,46,175,158,138,6,159,113,85,85,85,72,0,27,0,18,0,193,16,28,
0,255,255,0,4,1,2,226,3,17,130,141,128,85,85,240,0,27,0,18,0,193,17,150,4,192,0,0,4,1,2,244,
3,114,23,141,128,85,85,0,32,27,0,7,0,225,187,56,34,85,85,85,85,85,85,162,32,27,0,17,0,192,16,224,
0,192,0,0,3,46,175,158,138,6,217,101,85,85,85,44,
0};
static const spacelink_packet spacelink_bch_encoder_default_0_out[] = {
{"", 128, spacelink_bch_encoder_default_0_out_data + 0},
{"", 128, spacelink_bch_encoder_default_0_out_data + 16},
{"", 128, spacelink_bch_encoder_default_0_out_data + 32},
{"", 128, spacelink_bch_encoder_default_0_out_data + 48},
{"", 128, spacelink_bch_encoder_default_0_out_data + 64},
{"", 128, spacelink_bch_encoder_default_0_out_data + 80},
{"", 128, spacelink_bch_encoder_default_0_out_data + 96},
{"", 128, spacelink_bch_encoder_default_0_out_data + 112},
{"", 128, spacelink_bch_encoder_default_0_out_data + 128},
{"", 192, spacelink_bch_encoder_default_0_out_data + 144},
{"", 192, spacelink_bch_encoder_default_0_out_data + 168},
{"", 192, spacelink_bch_encoder_default_0_out_data + 192},
{"", 192, spacelink_bch_encoder_default_0_out_data + 216},
{"", 192, spacelink_bch_encoder_default_0_out_data + 240},
{"", 128, spacelink_bch_encoder_default_0_out_data + 264},
{"", 192, spacelink_bch_encoder_default_0_out_data + 280},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_1_in_data[] = {
91,181,161,138,15,71,120,39,47,29,51,101,5,240,86,102,110,62,90,104,212,249,16,205,14,144,89,28,66,151,247,68,
241,145,165,246,223,234,82,215,123,203,237,238,129,109,56,235,33,176,249,99,109,92,107,246,135,120,107,73,211,140,95,248,
0};
static const spacelink_packet spacelink_bch_encoder_default_1_in[] = {
{"", 8, spacelink_bch_encoder_default_1_in_data + 0},
{"", 48, spacelink_bch_encoder_default_1_in_data + 1},
{"", 56, spacelink_bch_encoder_default_1_in_data + 7},
{"", 64, spacelink_bch_encoder_default_1_in_data + 14},
{"", 104, spacelink_bch_encoder_default_1_in_data + 22},
{"", 112, spacelink_bch_encoder_default_1_in_data + 35},
{"", 120, spacelink_bch_encoder_default_1_in_data + 49},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_1_out_data[] = {
91,85,85,85,85,85,85,108,181,161,138,15,71,120,85,36,39,47,29,51,101,5,240,172,86,102,110,62,90,104,212,210,
249,85,85,85,85,85,85,98,16,205,14,144,89,28,66,8,151,247,68,241,145,165,85,224,246,223,234,82,215,123,203,230,
237,238,129,109,56,235,33,158,176,249,99,109,92,107,246,132,135,120,107,73,211,140,95,194,248,85,85,85,85,85,85,184,
0};
static const spacelink_packet spacelink_bch_encoder_default_1_out[] = {
{"", 64, spacelink_bch_encoder_default_1_out_data + 0},
{"", 64, spacelink_bch_encoder_default_1_out_data + 8},
{"", 64, spacelink_bch_encoder_default_1_out_data + 16},
{"", 128, spacelink_bch_encoder_default_1_out_data + 24},
{"", 128, spacelink_bch_encoder_default_1_out_data + 40},
{"", 128, spacelink_bch_encoder_default_1_out_data + 56},
{"", 192, spacelink_bch_encoder_default_1_out_data + 72},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_2_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_bch_encoder_default_2_in[] = {
{"", 320, spacelink_bch_encoder_default_2_in_data + 0},
{"", 320, spacelink_bch_encoder_default_2_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_2_out_data[] = {
0,0,0,0,0,0,0,254,0,0,0,0,0,0,0,254,0,0,0,0,0,0,0,254,0,0,0,0,0,0,0,254,
0,0,0,0,0,0,0,254,0,0,0,0,0,85,85,64,255,255,255,255,255,255,255,134,255,255,255,255,255,255,255,134,
255,255,255,255,255,255,255,134,255,255,255,255,255,255,255,134,255,255,255,255,255,255,255,134,255,255,255,255,255,85,85,112,
0};
static const spacelink_packet spacelink_bch_encoder_default_2_out[] = {
{"", 384, spacelink_bch_encoder_default_2_out_data + 0},
{"", 384, spacelink_bch_encoder_default_2_out_data + 48},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_3_in_data[] = {
43,190,169,28,147,199,120,121,200,143,184,128,174,185,88,64,61,57,33,26,154,214,131,217,224,199,13,97,49,76,126,26,
133,215,164,62,73,180,231,187,98,171,5,234,193,254,103,32,221,136,104,102,51,237,18,246,112,129,242,175,96,140,143,40,
20,17,44,120,33,48,42,225,207,126,71,139,52,227,172,91,136,186,15,24,37,134,124,50,100,228,243,91,59,228,4,67,
248,36,194,220,228,239,134,187,84,67,138,29,26,72,147,231,185,136,175,237,228,141,90,216,152,23,95,224,123,198,60,83,
172,248,116,158,240,110,227,149,249,249,19,13,113,184,36,
0};
static const spacelink_packet spacelink_bch_encoder_default_3_in[] = {
{"", 632, spacelink_bch_encoder_default_3_in_data + 0},
{"", 336, spacelink_bch_encoder_default_3_in_data + 79},
{"", 176, spacelink_bch_encoder_default_3_in_data + 121},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_encoder_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_encoder_default_3_out_data[] = {
43,190,169,28,147,199,120,74,121,200,143,184,128,174,185,118,88,64,61,57,33,26,154,28,214,131,217,224,199,13,97,204,
49,76,126,26,133,215,164,6,62,73,180,231,187,98,171,174,5,234,193,254,103,32,221,72,136,104,102,51,237,18,246,72,
112,129,242,175,96,140,143,124,40,20,17,44,120,33,48,106,42,225,207,126,71,139,52,88,227,172,85,85,85,85,85,120,
91,136,186,15,24,37,134,2,124,50,100,228,243,91,59,156,228,4,67,248,36,194,220,18,228,239,134,187,84,67,138,106,
29,26,72,147,231,185,136,242,175,237,228,141,90,216,152,60,23,95,224,123,198,60,83,72,172,248,116,158,240,110,227,44,
149,249,249,19,13,113,184,140,36,85,85,85,85,85,85,224,
0};
static const spacelink_packet spacelink_bch_encoder_default_3_out[] = {
{"", 768, spacelink_bch_encoder_default_3_out_data + 0},
{"", 384, spacelink_bch_encoder_default_3_out_data + 96},
{"", 256, spacelink_bch_encoder_default_3_out_data + 144},
{NULL, 0, NULL}};

#define SPACELINK_BCH_ENCODER_DEFAULT_CASES 4
static const spacelink_case spacelink_bch_encoder_default[4] = {
{"annex_f", spacelink_bch_encoder_default_0_in, spacelink_bch_encoder_default_0_stages, spacelink_bch_encoder_default_0_out,
 "[]"},
{"boundary_lengths", spacelink_bch_encoder_default_1_in, spacelink_bch_encoder_default_1_stages, spacelink_bch_encoder_default_1_out,
 "[]"},
{"zeros_and_ones", spacelink_bch_encoder_default_2_in, spacelink_bch_encoder_default_2_stages, spacelink_bch_encoder_default_2_out,
 "[]"},
{"random", spacelink_bch_encoder_default_3_in, spacelink_bch_encoder_default_3_stages, spacelink_bch_encoder_default_3_out,
 "[]"},
};
#endif
