/* Reference vectors for: spacelink hdl conv_encoder */
#ifndef SPACELINK_CONV_ENCODER_DEFAULT_H
#define SPACELINK_CONV_ENCODER_DEFAULT_H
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

static const uint8_t spacelink_conv_encoder_default_0_in_data[] = {
26,207,252,29,
0};
static const spacelink_packet spacelink_conv_encoder_default_0_in[] = {
{"", 32, spacelink_conv_encoder_default_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_0_out_data[] = {
86,8,28,151,26,167,61,62,
0};
static const spacelink_packet spacelink_conv_encoder_default_0_out[] = {
{"", 64, spacelink_conv_encoder_default_0_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_1_in_data[] = {
128,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_conv_encoder_default_1_in[] = {
{"", 64, spacelink_conv_encoder_default_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_1_out_data[] = {
186,73,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_conv_encoder_default_1_out[] = {
{"", 128, spacelink_conv_encoder_default_1_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_2_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_conv_encoder_default_2_in[] = {
{"", 320, spacelink_conv_encoder_default_2_in_data + 0},
{"", 320, spacelink_conv_encoder_default_2_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_2_out_data[] = {
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,140,26,170,170,170,170,170,170,170,170,170,170,170,170,170,170,
170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,
170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,
0};
static const spacelink_packet spacelink_conv_encoder_default_2_out[] = {
{"", 640, spacelink_conv_encoder_default_2_out_data + 0},
{"", 640, spacelink_conv_encoder_default_2_out_data + 80},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_3_in_data[] = {
70,139,173,245,65,31,16,208,187,117,11,240,17,
0};
static const spacelink_packet spacelink_conv_encoder_default_3_in[] = {
{"", 8, spacelink_conv_encoder_default_3_in_data + 0},
{"", 16, spacelink_conv_encoder_default_3_in_data + 1},
{"", 16, spacelink_conv_encoder_default_3_in_data + 3},
{"", 16, spacelink_conv_encoder_default_3_in_data + 5},
{"", 16, spacelink_conv_encoder_default_3_in_data + 7},
{"", 16, spacelink_conv_encoder_default_3_in_data + 9},
{"", 16, spacelink_conv_encoder_default_3_in_data + 11},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_3_out_data[] = {
110,167,140,107,229,223,43,139,165,225,234,64,176,89,242,50,199,230,130,87,158,199,221,115,230,234,
0};
static const spacelink_packet spacelink_conv_encoder_default_3_out[] = {
{"", 16, spacelink_conv_encoder_default_3_out_data + 0},
{"", 32, spacelink_conv_encoder_default_3_out_data + 2},
{"", 32, spacelink_conv_encoder_default_3_out_data + 6},
{"", 32, spacelink_conv_encoder_default_3_out_data + 10},
{"", 32, spacelink_conv_encoder_default_3_out_data + 14},
{"", 32, spacelink_conv_encoder_default_3_out_data + 18},
{"", 32, spacelink_conv_encoder_default_3_out_data + 22},
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_4_in_data[] = {
195,79,120,107,79,36,197,150,243,41,213,40,1,5,9,163,136,233,37,108,98,203,105,56,195,129,2,142,6,1,182,215,
195,118,179,143,225,122,241,103,82,43,13,117,150,43,238,53,244,107,36,104,175,225,90,174,181,239,234,42,120,190,175,9,
4,238,42,95,113,184,60,247,167,33,66,170,250,118,80,118,4,38,45,208,119,60,81,78,123,82,5,2,60,43,173,251,
227,53,5,179,75,35,46,214,101,255,183,192,154,208,191,30,0,42,123,236,241,107,61,47,230,113,219,238,159,248,109,137,
164,193,191,166,170,89,221,226,55,112,225,140,203,245,132,223,19,81,205,151,235,123,119,73,92,13,169,69,139,133,201,101,
37,143,242,233,82,62,185,41,71,126,94,64,244,21,153,185,47,136,124,132,8,173,239,119,19,252,110,54,41,233,150,213,
133,122,124,57,68,165,119,204,42,16,172,223,231,35,20,239,199,242,121,182,24,
0};
static const spacelink_packet spacelink_conv_encoder_default_4_in[] = {
{"", 368, spacelink_conv_encoder_default_4_in_data + 0},
{"", 712, spacelink_conv_encoder_default_4_in_data + 46},
{"", 624, spacelink_conv_encoder_default_4_in_data + 135},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_conv_encoder_default_4_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_conv_encoder_default_4_out_data[] = {
129,131,35,251,245,128,204,129,255,251,205,47,134,182,194,176,202,14,166,248,226,122,80,59,137,86,233,29,46,201,20,197,
55,22,147,147,59,236,219,199,123,109,176,172,49,63,56,135,45,131,247,250,233,43,75,83,127,160,99,150,11,65,4,196,
123,51,46,90,49,201,71,32,25,204,31,78,209,0,108,37,39,144,218,134,196,50,4,151,114,176,29,134,30,21,178,224,
71,136,23,129,202,47,103,140,104,97,217,204,17,191,41,162,93,252,68,214,217,46,118,133,78,240,27,222,46,161,3,9,
245,30,72,165,177,133,64,55,133,108,187,155,244,204,231,245,142,62,17,23,18,236,69,153,161,226,62,42,235,238,19,234,
211,174,156,145,173,179,37,66,19,233,98,124,6,45,162,56,73,253,140,144,212,173,46,43,169,12,48,70,37,223,43,81,
110,194,213,144,158,29,204,121,147,192,10,25,214,206,104,199,38,155,55,106,145,130,187,62,185,20,31,242,199,221,112,131,
15,149,91,69,78,253,110,27,151,192,108,241,201,127,140,13,217,250,149,28,142,160,174,21,83,236,106,156,204,180,29,213,
20,243,134,141,11,173,146,61,66,153,64,2,82,149,152,1,105,238,89,111,63,124,198,237,90,108,221,75,113,2,69,235,
176,84,80,157,77,41,222,179,117,45,242,141,130,89,84,206,205,138,254,130,211,36,14,218,193,219,235,193,250,18,192,43,
224,236,1,224,26,125,206,83,13,80,217,2,45,40,75,56,14,212,233,181,247,52,52,82,140,248,33,209,178,105,103,152,
75,13,236,22,127,11,209,114,146,186,168,111,40,214,53,89,108,84,177,167,11,185,178,237,221,136,239,227,217,176,196,202,
177,1,24,78,62,203,51,244,126,217,115,128,216,153,187,234,128,69,123,41,196,108,153,235,105,249,17,25,219,98,56,166,
215,8,6,125,34,243,167,65,208,198,
0};
static const spacelink_packet spacelink_conv_encoder_default_4_out[] = {
{"", 736, spacelink_conv_encoder_default_4_out_data + 0},
{"", 1424, spacelink_conv_encoder_default_4_out_data + 92},
{"", 1248, spacelink_conv_encoder_default_4_out_data + 270},
{NULL, 0, NULL}};

#define SPACELINK_CONV_ENCODER_DEFAULT_CASES 5
static const spacelink_case spacelink_conv_encoder_default[5] = {
{"marker", spacelink_conv_encoder_default_0_in, spacelink_conv_encoder_default_0_stages, spacelink_conv_encoder_default_0_out,
 "[]"},
{"impulse", spacelink_conv_encoder_default_1_in, spacelink_conv_encoder_default_1_stages, spacelink_conv_encoder_default_1_out,
 "[]"},
{"zeros_and_ones", spacelink_conv_encoder_default_2_in, spacelink_conv_encoder_default_2_stages, spacelink_conv_encoder_default_2_out,
 "[]"},
{"shortest", spacelink_conv_encoder_default_3_in, spacelink_conv_encoder_default_3_stages, spacelink_conv_encoder_default_3_out,
 "[]"},
{"random", spacelink_conv_encoder_default_4_in, spacelink_conv_encoder_default_4_stages, spacelink_conv_encoder_default_4_out,
 "[]"},
};
#endif
