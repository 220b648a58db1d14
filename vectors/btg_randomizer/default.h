/* Reference vectors for: spacelink hdl btg_randomizer */
#ifndef SPACELINK_BTG_RANDOMIZER_DEFAULT_H
#define SPACELINK_BTG_RANDOMIZER_DEFAULT_H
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

static const uint8_t spacelink_btg_randomizer_default_0_in_data[] = {
48,27,0,7,0,0,76,169,48,27,0,9,0,130,0,0,246,240,48,27,0,9,0,130,0,16,228,193,48,27,4,9,
0,130,0,0,240,81,48,27,4,9,0,130,0,16,226,96,0,27,0,7,255,1,112,251,0,27,0,8,0,1,2,190,
88,0,27,0,9,1,1,2,3,242,147,0,27,0,10,2,1,2,3,4,60,235,0,27,0,14,6,1,2,3,4,5,
6,7,8,20,187,0,27,0,15,7,1,2,3,4,5,6,7,8,9,207,144,0,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,159,113,0,27,0,18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,0,27,0,18,0,193,
17,4,192,0,0,4,1,2,3,114,23,141,128,32,27,0,7,0,225,187,34,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,
0};
static const spacelink_packet spacelink_btg_randomizer_default_0_in[] = {
{"", 64, spacelink_btg_randomizer_default_0_in_data + 0},
{"", 80, spacelink_btg_randomizer_default_0_in_data + 8},
{"", 80, spacelink_btg_randomizer_default_0_in_data + 18},
{"", 80, spacelink_btg_randomizer_default_0_in_data + 28},
{"", 80, spacelink_btg_randomizer_default_0_in_data + 38},
{"", 64, spacelink_btg_randomizer_default_0_in_data + 48},
{"", 72, spacelink_btg_randomizer_default_0_in_data + 56},
{"", 80, spacelink_btg_randomizer_default_0_in_data + 65},
{"", 88, spacelink_btg_randomizer_default_0_in_data + 75},
{"", 120, spacelink_btg_randomizer_default_0_in_data + 86},
{"", 128, spacelink_btg_randomizer_default_0_in_data + 101},
{"", 144, spacelink_btg_randomizer_default_0_in_data + 117},
{"", 152, spacelink_btg_randomizer_default_0_in_data + 135},
{"", 152, spacelink_btg_randomizer_default_0_in_data + 154},
{"", 64, spacelink_btg_randomizer_default_0_in_data + 173},
{"", 144, spacelink_btg_randomizer_default_0_in_data + 181},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_btg_randomizer_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_0_out_data[] = {
207,34,158,93,104,233,74,92,207,34,158,83,104,107,6,245,154,121,207,34,158,83,104,107,6,229,136,72,207,34,154,83,
104,107,6,245,156,216,207,34,154,83,104,107,6,229,142,233,255,34,158,93,151,232,118,14,255,34,158,82,104,232,4,75,
52,255,34,158,83,105,232,4,246,158,26,255,34,158,80,106,232,4,246,104,181,196,255,34,158,84,110,232,4,246,104,140,
41,166,57,74,179,255,34,158,85,111,232,4,246,104,140,41,166,57,87,199,80,255,34,158,75,104,41,22,245,172,137,47,
162,31,241,130,198,205,217,255,34,158,72,104,40,22,245,147,118,47,165,48,92,11,209,208,37,59,255,34,158,72,104,40,
23,241,172,137,47,165,48,92,11,178,69,37,59,223,34,158,93,104,8,189,215,223,34,158,75,104,41,22,245,172,137,47,
162,31,241,130,198,139,205,
0};
static const spacelink_packet spacelink_btg_randomizer_default_0_out[] = {
{"", 64, spacelink_btg_randomizer_default_0_out_data + 0},
{"", 80, spacelink_btg_randomizer_default_0_out_data + 8},
{"", 80, spacelink_btg_randomizer_default_0_out_data + 18},
{"", 80, spacelink_btg_randomizer_default_0_out_data + 28},
{"", 80, spacelink_btg_randomizer_default_0_out_data + 38},
{"", 64, spacelink_btg_randomizer_default_0_out_data + 48},
{"", 72, spacelink_btg_randomizer_default_0_out_data + 56},
{"", 80, spacelink_btg_randomizer_default_0_out_data + 65},
{"", 88, spacelink_btg_randomizer_default_0_out_data + 75},
{"", 120, spacelink_btg_randomizer_default_0_out_data + 86},
{"", 128, spacelink_btg_randomizer_default_0_out_data + 101},
{"", 144, spacelink_btg_randomizer_default_0_out_data + 117},
{"", 152, spacelink_btg_randomizer_default_0_out_data + 135},
{"", 152, spacelink_btg_randomizer_default_0_out_data + 154},
{"", 64, spacelink_btg_randomizer_default_0_out_data + 173},
{"", 144, spacelink_btg_randomizer_default_0_out_data + 181},
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_1_in_data[] = {
229,225,177,52,253,41,224,167,80,88,185,170,91,13,90,95,236,85,238,100,123,222,139,13,114,134,145,64,96,35,83,91,
171,159,178,59,118,0,132,125,255,57,7,144,89,230,230,163,76,28,87,182,157,77,168,17,165,196,70,143,57,218,50,27,
136,69,135,229,116,196,62,222,46,112,87,223,223,166,134,96,2,56,240,100,218,246,172,101,72,47,214,17,76,106,60,197,
31,59,203,108,62,96,168,216,143,204,147,68,162,93,211,100,130,39,211,16,152,81,237,32,176,39,44,185,23,59,140,78,
141,65,92,96,138,163,61,137,42,70,58,150,125,23,51,120,53,111,73,254,169,86,234,192,87,27,139,87,174,160,83,241,
242,8,254,27,100,5,9,38,11,91,45,93,23,140,72,170,94,186,170,184,194,64,130,10,151,72,183,123,250,1,178,200,
228,137,195,118,88,16,197,175,57,189,33,168,73,107,3,202,152,63,198,140,237,220,134,148,176,255,253,59,88,220,173,9,
48,61,166,130,49,121,131,170,26,39,14,172,142,97,40,169,216,23,211,113,80,184,113,60,77,255,175,141,51,87,50,65,
229,35,9,248,90,57,117,15,70,91,157,85,30,94,95,228,181,67,152,135,115,218,21,68,206,71,82,39,159,120,52,78,
56,
0};
static const spacelink_packet spacelink_btg_randomizer_default_1_in[] = {
{"", 8, spacelink_btg_randomizer_default_1_in_data + 0},
{"", 248, spacelink_btg_randomizer_default_1_in_data + 1},
{"", 256, spacelink_btg_randomizer_default_1_in_data + 32},
{"", 264, spacelink_btg_randomizer_default_1_in_data + 64},
{"", 504, spacelink_btg_randomizer_default_1_in_data + 97},
{"", 512, spacelink_btg_randomizer_default_1_in_data + 160},
{"", 520, spacelink_btg_randomizer_default_1_in_data + 224},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_btg_randomizer_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_1_out_data[] = {
26,30,136,170,167,65,9,161,165,52,48,133,250,60,4,87,44,7,70,223,213,144,73,202,159,224,77,120,180,219,213,11,
84,166,44,97,30,233,130,136,147,176,40,49,104,184,238,99,30,180,236,24,211,143,111,252,195,24,126,91,193,92,98,38,
119,124,25,191,28,45,56,43,66,249,120,126,238,248,142,160,80,144,75,202,148,52,107,136,46,243,238,197,180,236,108,248,
225,196,242,242,100,8,65,222,122,160,26,107,3,108,141,108,66,117,123,171,54,31,47,231,93,65,240,129,195,195,10,30,
176,191,47,92,62,114,239,132,192,159,40,201,63,117,143,105,181,202,24,137,245,203,111,79,141,214,51,38,7,81,95,81,
13,49,96,65,12,236,15,211,103,210,2,252,38,210,64,106,12,18,17,22,140,130,69,231,241,148,143,175,2,135,226,245,
26,250,255,194,137,194,200,69,224,175,126,234,43,215,18,74,61,110,177,208,112,89,9,78,125,71,140,146,169,208,13,114,
207,4,56,216,89,144,133,95,118,174,33,13,191,63,32,105,138,191,104,223,30,122,182,209,43,35,151,89,203,209,98,124,
27,80,53,76,139,235,120,229,159,73,194,23,124,226,78,100,16,18,239,219,238,95,154,158,3,255,35,142,110,116,148,53,
196,
0};
static const spacelink_packet spacelink_btg_randomizer_default_1_out[] = {
{"", 8, spacelink_btg_randomizer_default_1_out_data + 0},
{"", 248, spacelink_btg_randomizer_default_1_out_data + 1},
{"", 256, spacelink_btg_randomizer_default_1_out_data + 32},
{"", 264, spacelink_btg_randomizer_default_1_out_data + 64},
{"", 504, spacelink_btg_randomizer_default_1_out_data + 97},
{"", 512, spacelink_btg_randomizer_default_1_out_data + 160},
{"", 520, spacelink_btg_randomizer_default_1_out_data + 224},
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_2_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_btg_randomizer_default_2_in[] = {
{"", 320, spacelink_btg_randomizer_default_2_in_data + 0},
{"", 320, spacelink_btg_randomizer_default_2_in_data + 40},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_btg_randomizer_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_2_out_data[] = {
255,57,158,90,104,233,6,245,108,137,47,161,49,94,8,192,82,168,187,174,78,194,199,237,102,220,56,212,248,134,80,61,
254,115,60,180,209,210,13,234,0,198,97,165,151,22,249,10,147,118,208,94,206,161,247,63,173,87,68,81,177,61,56,18,
153,35,199,43,7,121,175,194,1,140,195,75,46,45,242,21,
0};
static const spacelink_packet spacelink_btg_randomizer_default_2_out[] = {
{"", 320, spacelink_btg_randomizer_default_2_out_data + 0},
{"", 320, spacelink_btg_randomizer_default_2_out_data + 40},
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_3_in_data[] = {
17,82,175,194,28,147,153,66,102,177,99,168,192,133,211,156,122,201,199,15,147,204,14,71,123,73,173,41,211,235,63,202,
241,58,177,99,242,130,13,232,177,158,60,186,178,99,84,255,232,197,87,122,254,130,126,219,243,211,11,197,61,59,142,230,
66,247,115,215,118,217,8,224,223,39,80,211,165,172,109,174,18,3,145,151,134,19,249,238,109,122,104,151,116,202,208,75,
32,45,148,83,208,195,124,89,81,140,239,10,248,93,148,50,235,80,151,36,16,19,27,201,69,20,211,134,207,84,223,247,
191,5,145,100,61,119,244,117,241,53,55,85,68,185,3,16,
0};
static const spacelink_packet spacelink_btg_randomizer_default_3_in[] = {
{"", 544, spacelink_btg_randomizer_default_3_in_data + 0},
{"", 320, spacelink_btg_randomizer_default_3_in_data + 68},
{"", 288, spacelink_btg_randomizer_default_3_in_data + 108},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_btg_randomizer_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_btg_randomizer_default_3_out_data[] = {
238,107,49,152,116,122,159,183,10,56,76,9,241,219,219,92,40,97,124,161,221,14,201,170,29,149,149,253,43,109,111,247,
15,73,141,215,35,80,0,2,104,140,99,248,208,223,69,127,77,148,32,38,99,7,241,1,62,107,122,108,204,55,46,157,
190,17,10,190,137,224,150,186,183,206,86,38,201,37,66,15,35,93,153,87,212,187,66,64,35,184,175,122,18,22,232,159,
216,171,196,110,46,176,64,237,128,94,226,224,7,100,10,104,131,185,145,209,124,154,52,104,116,74,219,70,157,252,100,89,
241,199,86,137,91,171,204,161,9,179,103,104,186,202,63,164,
0};
static const spacelink_packet spacelink_btg_randomizer_default_3_out[] = {
{"", 544, spacelink_btg_randomizer_default_3_out_data + 0},
{"", 320, spacelink_btg_randomizer_default_3_out_data + 68},
{"", 288, spacelink_btg_randomizer_default_3_out_data + 108},
{NULL, 0, NULL}};

#define SPACELINK_BTG_RANDOMIZER_DEFAULT_CASES 4
static const spacelink_case spacelink_btg_randomizer_default[4] = {
{"annex_f", spacelink_btg_randomizer_default_0_in, spacelink_btg_randomizer_default_0_stages, spacelink_btg_randomizer_default_0_out,
 "[]"},
{"boundary_lengths", spacelink_btg_randomizer_default_1_in, spacelink_btg_randomizer_default_1_stages, spacelink_btg_randomizer_default_1_out,
 "[]"},
{"zeros_and_ones", spacelink_btg_randomizer_default_2_in, spacelink_btg_randomizer_default_2_stages, spacelink_btg_randomizer_default_2_out,
 "[]"},
{"random", spacelink_btg_randomizer_default_3_in, spacelink_btg_randomizer_default_3_stages, spacelink_btg_randomizer_default_3_out,
 "[]"},
};
#endif
