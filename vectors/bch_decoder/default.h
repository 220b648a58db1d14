/* Reference vectors for: spacelink hdl bch_decoder */
#ifndef SPACELINK_BCH_DECODER_DEFAULT_H
#define SPACELINK_BCH_DECODER_DEFAULT_H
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

static const uint8_t spacelink_bch_decoder_default_0_in_data[] = {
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
static const spacelink_packet spacelink_bch_decoder_default_0_in[] = {
{"", 128, spacelink_bch_decoder_default_0_in_data + 0},
{"", 128, spacelink_bch_decoder_default_0_in_data + 16},
{"", 128, spacelink_bch_decoder_default_0_in_data + 32},
{"", 128, spacelink_bch_decoder_default_0_in_data + 48},
{"", 128, spacelink_bch_decoder_default_0_in_data + 64},
{"", 128, spacelink_bch_decoder_default_0_in_data + 80},
{"", 128, spacelink_bch_decoder_default_0_in_data + 96},
{"", 128, spacelink_bch_decoder_default_0_in_data + 112},
{"", 128, spacelink_bch_decoder_default_0_in_data + 128},
{"", 192, spacelink_bch_decoder_default_0_in_data + 144},
{"", 192, spacelink_bch_decoder_default_0_in_data + 168},
{"", 192, spacelink_bch_decoder_default_0_in_data + 192},
{"", 192, spacelink_bch_decoder_default_0_in_data + 216},
{"", 192, spacelink_bch_decoder_default_0_in_data + 240},
{"", 128, spacelink_bch_decoder_default_0_in_data + 264},
{"", 192, spacelink_bch_decoder_default_0_in_data + 280},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_0_out_data[] = {
48,27,0,7,0,0,76,169,85,85,85,85,85,85,48,27,0,9,0,130,0,0,246,240,85,85,85,85,48,27,0,9,
0,130,0,16,228,193,85,85,85,85,48,27,4,9,0,130,0,0,240,81,85,85,85,85,48,27,4,9,0,130,0,16,
226,96,85,85,85,85,0,27,0,7,255,1,112,251,85,85,85,85,85,85,0,27,0,8,0,1,2,190,88,85,85,85,
85,85,0,27,0,9,1,1,2,3,242,147,85,85,85,85,0,27,0,10,2,1,2,3,4,60,235,85,85,85,0,27,
0,14,6,1,2,3,4,5,6,7,8,20,187,85,85,85,85,85,85,0,27,0,15,7,1,2,3,4,5,6,7,8,
9,207,144,85,85,85,85,85,0,27,0,17,0,192,16,0,192,0,0,3,46,175,138,6,159,113,85,85,85,0,27,0,
18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,85,85,0,27,0,18,0,193,17,4,192,0,0,4,1,2,
3,114,23,141,128,85,85,32,27,0,7,0,225,187,34,85,85,85,85,85,85,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,85,85,85,
0};
static const spacelink_packet spacelink_bch_decoder_default_0_out[] = {
{"", 56, spacelink_bch_decoder_default_0_out_data + 0},
{"", 56, spacelink_bch_decoder_default_0_out_data + 7},
{"", 56, spacelink_bch_decoder_default_0_out_data + 14},
{"", 56, spacelink_bch_decoder_default_0_out_data + 21},
{"", 56, spacelink_bch_decoder_default_0_out_data + 28},
{"", 56, spacelink_bch_decoder_default_0_out_data + 35},
{"", 56, spacelink_bch_decoder_default_0_out_data + 42},
{"", 56, spacelink_bch_decoder_default_0_out_data + 49},
{"", 56, spacelink_bch_decoder_default_0_out_data + 56},
{"", 56, spacelink_bch_decoder_default_0_out_data + 63},
{"", 56, spacelink_bch_decoder_default_0_out_data + 70},
{"", 56, spacelink_bch_decoder_default_0_out_data + 77},
{"", 56, spacelink_bch_decoder_default_0_out_data + 84},
{"", 56, spacelink_bch_decoder_default_0_out_data + 91},
{"", 56, spacelink_bch_decoder_default_0_out_data + 98},
{"", 56, spacelink_bch_decoder_default_0_out_data + 105},
{"", 56, spacelink_bch_decoder_default_0_out_data + 112},
{"", 56, spacelink_bch_decoder_default_0_out_data + 119},
{"", 56, spacelink_bch_decoder_default_0_out_data + 126},
{"", 56, spacelink_bch_decoder_default_0_out_data + 133},
{"", 56, spacelink_bch_decoder_default_0_out_data + 140},
{"", 56, spacelink_bch_decoder_default_0_out_data + 147},
{"", 56, spacelink_bch_decoder_default_0_out_data + 154},
{"", 56, spacelink_bch_decoder_default_0_out_data + 161},
{"", 56, spacelink_bch_decoder_default_0_out_data + 168},
{"", 56, spacelink_bch_decoder_default_0_out_data + 175},
{"", 56, spacelink_bch_decoder_default_0_out_data + 182},
{"", 56, spacelink_bch_decoder_default_0_out_data + 189},
{"", 56, spacelink_bch_decoder_default_0_out_data + 196},
{"", 56, spacelink_bch_decoder_default_0_out_data + 203},
{"", 56, spacelink_bch_decoder_default_0_out_data + 210},
{"", 56, spacelink_bch_decoder_default_0_out_data + 217},
{"", 56, spacelink_bch_decoder_default_0_out_data + 224},
{"", 56, spacelink_bch_decoder_default_0_out_data + 231},
{"", 56, spacelink_bch_decoder_default_0_out_data + 238},
{"", 56, spacelink_bch_decoder_default_0_out_data + 245},
{"", 56, spacelink_bch_decoder_default_0_out_data + 252},
{"", 56, spacelink_bch_decoder_default_0_out_data + 259},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_1_in_data[] = {
220,236,24,182,220,249,79,206,140,239,177,63,48,43,198,150,69,246,17,69,117,28,254,64,70,182,225,20,57,90,42,242,
204,93,118,211,147,241,169,58,255,31,212,165,205,131,53,128,93,58,238,72,243,184,59,72,16,167,48,241,18,167,145,100,
157,73,81,73,71,135,20,204,212,120,22,99,16,225,30,204,220,180,0,216,163,21,49,148,124,211,206,217,168,124,194,22,
81,150,30,169,90,42,12,178,106,107,115,44,112,90,65,20,216,156,184,104,230,10,35,146,78,2,155,159,5,60,135,160,
97,121,29,107,18,149,114,196,214,23,56,138,240,47,251,164,142,109,6,91,140,49,252,18,200,20,166,135,1,47,73,202,
40,214,8,196,174,81,123,186,45,115,133,74,92,231,151,150,247,96,201,253,57,114,133,42,185,227,52,72,31,154,109,234,
138,112,214,243,169,98,186,2,235,240,85,57,22,237,89,254,146,46,233,60,186,89,55,126,151,53,149,172,84,31,224,228,
63,97,123,110,173,189,127,210,141,124,197,175,115,77,223,242,52,236,55,128,56,30,62,126,251,106,254,227,42,136,232,210,
131,81,131,144,249,254,192,252,32,253,192,212,136,32,73,12,41,38,139,188,69,198,125,66,206,236,240,122,40,238,71,56,
158,88,201,81,52,90,57,96,137,243,34,225,25,229,53,74,232,165,235,25,139,130,42,246,189,11,209,131,132,118,73,58,
83,158,153,234,56,80,127,166,226,3,146,245,173,244,28,154,237,237,161,11,3,25,230,150,244,141,251,120,250,91,17,84,
209,177,136,58,97,50,39,90,214,67,62,246,46,224,95,72,137,38,225,242,165,227,182,140,225,182,218,19,223,87,92,194,
30,130,150,82,67,11,214,172,93,136,153,106,168,212,222,216,235,113,127,134,82,163,230,20,160,67,253,90,73,51,193,116,
198,215,95,50,70,198,171,8,247,47,242,159,253,139,148,2,29,226,15,247,83,191,180,24,102,255,232,166,123,170,96,228,
20,209,36,27,67,230,69,220,52,124,33,97,164,57,216,58,221,75,113,83,0,231,94,138,145,138,147,182,209,226,177,32,
108,54,105,132,172,1,128,184,138,147,19,15,235,226,0,40,19,26,148,42,95,90,46,102,3,2,220,89,74,186,233,173,
0};
static const spacelink_packet spacelink_bch_decoder_default_1_in[] = {
{"", 64, spacelink_bch_decoder_default_1_in_data + 0},
{"", 64, spacelink_bch_decoder_default_1_in_data + 8},
{"", 64, spacelink_bch_decoder_default_1_in_data + 16},
{"", 64, spacelink_bch_decoder_default_1_in_data + 24},
{"", 64, spacelink_bch_decoder_default_1_in_data + 32},
{"", 64, spacelink_bch_decoder_default_1_in_data + 40},
{"", 64, spacelink_bch_decoder_default_1_in_data + 48},
{"", 64, spacelink_bch_decoder_default_1_in_data + 56},
{"", 64, spacelink_bch_decoder_default_1_in_data + 64},
{"", 64, spacelink_bch_decoder_default_1_in_data + 72},
{"", 64, spacelink_bch_decoder_default_1_in_data + 80},
{"", 64, spacelink_bch_decoder_default_1_in_data + 88},
{"", 64, spacelink_bch_decoder_default_1_in_data + 96},
{"", 64, spacelink_bch_decoder_default_1_in_data + 104},
{"", 64, spacelink_bch_decoder_default_1_in_data + 112},
{"", 64, spacelink_bch_decoder_default_1_in_data + 120},
{"", 64, spacelink_bch_decoder_default_1_in_data + 128},
{"", 64, spacelink_bch_decoder_default_1_in_data + 136},
{"", 64, spacelink_bch_decoder_default_1_in_data + 144},
{"", 64, spacelink_bch_decoder_default_1_in_data + 152},
{"", 64, spacelink_bch_decoder_default_1_in_data + 160},
{"", 64, spacelink_bch_decoder_default_1_in_data + 168},
{"", 64, spacelink_bch_decoder_default_1_in_data + 176},
{"", 64, spacelink_bch_decoder_default_1_in_data + 184},
{"", 64, spacelink_bch_decoder_default_1_in_data + 192},
{"", 64, spacelink_bch_decoder_default_1_in_data + 200},
{"", 64, spacelink_bch_decoder_default_1_in_data + 208},
{"", 64, spacelink_bch_decoder_default_1_in_data + 216},
{"", 64, spacelink_bch_decoder_default_1_in_data + 224},
{"", 64, spacelink_bch_decoder_default_1_in_data + 232},
{"", 64, spacelink_bch_decoder_default_1_in_data + 240},
{"", 64, spacelink_bch_decoder_default_1_in_data + 248},
{"", 64, spacelink_bch_decoder_default_1_in_data + 256},
{"", 64, spacelink_bch_decoder_default_1_in_data + 264},
{"", 64, spacelink_bch_decoder_default_1_in_data + 272},
{"", 64, spacelink_bch_decoder_default_1_in_data + 280},
{"", 64, spacelink_bch_decoder_default_1_in_data + 288},
{"", 64, spacelink_bch_decoder_default_1_in_data + 296},
{"", 64, spacelink_bch_decoder_default_1_in_data + 304},
{"", 64, spacelink_bch_decoder_default_1_in_data + 312},
{"", 64, spacelink_bch_decoder_default_1_in_data + 320},
{"", 64, spacelink_bch_decoder_default_1_in_data + 328},
{"", 64, spacelink_bch_decoder_default_1_in_data + 336},
{"", 64, spacelink_bch_decoder_default_1_in_data + 344},
{"", 64, spacelink_bch_decoder_default_1_in_data + 352},
{"", 64, spacelink_bch_decoder_default_1_in_data + 360},
{"", 64, spacelink_bch_decoder_default_1_in_data + 368},
{"", 64, spacelink_bch_decoder_default_1_in_data + 376},
{"", 64, spacelink_bch_decoder_default_1_in_data + 384},
{"", 64, spacelink_bch_decoder_default_1_in_data + 392},
{"", 64, spacelink_bch_decoder_default_1_in_data + 400},
{"", 64, spacelink_bch_decoder_default_1_in_data + 408},
{"", 64, spacelink_bch_decoder_default_1_in_data + 416},
{"", 64, spacelink_bch_decoder_default_1_in_data + 424},
{"", 64, spacelink_bch_decoder_default_1_in_data + 432},
{"", 64, spacelink_bch_decoder_default_1_in_data + 440},
{"", 64, spacelink_bch_decoder_default_1_in_data + 448},
{"", 64, spacelink_bch_decoder_default_1_in_data + 456},
{"", 64, spacelink_bch_decoder_default_1_in_data + 464},
{"", 64, spacelink_bch_decoder_default_1_in_data + 472},
{"", 64, spacelink_bch_decoder_default_1_in_data + 480},
{"", 64, spacelink_bch_decoder_default_1_in_data + 488},
{"", 64, spacelink_bch_decoder_default_1_in_data + 496},
{"", 64, spacelink_bch_decoder_default_1_in_data + 504},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_1_out_data[] = {
92,236,24,182,220,249,79,204,239,177,63,48,43,198,101,246,17,69,117,28,254,86,182,225,20,57,90,42,196,93,118,211,
147,241,169,251,31,212,165,205,131,53,95,58,238,72,243,184,59,17,167,48,241,18,167,145,157,201,81,73,71,135,20,212,
56,22,99,16,225,30,220,148,0,216,163,21,49,124,195,206,217,168,124,194,81,158,30,169,90,42,12,106,111,115,44,112,
90,65,216,158,184,104,230,10,35,78,3,155,159,5,60,135,97,121,157,107,18,149,114,214,23,120,138,240,47,251,142,109,
38,91,140,49,252,200,20,182,135,1,47,73,40,214,0,196,174,81,123,45,115,129,74,92,231,151,247,96,203,253,57,114,
133,185,227,53,72,31,154,109,138,112,214,115,169,98,186,235,240,85,121,22,237,89,146,46,233,28,186,89,55,151,53,149,
188,84,31,224,63,97,123,102,173,189,127,141,124,197,171,115,77,223,52,236,55,130,56,30,62,251,106,254,226,42,136,232,
131,81,131,144,121,254,192,32,253,192,212,200,32,73,41,38,139,188,101,198,125,206,236,240,122,56,238,71,158,88,201,81,
60,90,57,137,243,34,225,29,229,53,232,165,235,25,137,130,42,189,11,209,131,133,118,73,83,158,153,234,56,208,127,226,
3,146,245,173,180,28,237,237,161,11,3,57,230,244,141,251,120,250,75,17,209,177,136,58,97,58,39,214,67,62,246,46,
228,95,137,38,225,242,165,225,182,225,182,218,19,223,86,92,30,130,150,82,67,11,86,93,136,153,106,168,212,158,235,113,
127,134,82,163,198,160,67,253,90,73,51,209,198,215,95,50,70,198,163,247,47,242,159,253,139,144,29,226,15,247,83,191,
182,102,255,232,166,123,170,97,20,209,36,27,67,230,69,52,124,33,97,164,57,216,221,75,113,83,0,231,94,145,138,147,
182,209,226,177,108,54,105,132,172,1,128,138,147,19,15,235,226,0,19,26,148,42,95,90,46,3,2,220,89,74,186,233,
0};
static const spacelink_packet spacelink_bch_decoder_default_1_out[] = {
{"", 56, spacelink_bch_decoder_default_1_out_data + 0},
{"", 56, spacelink_bch_decoder_default_1_out_data + 7},
{"", 56, spacelink_bch_decoder_default_1_out_data + 14},
{"", 56, spacelink_bch_decoder_default_1_out_data + 21},
{"", 56, spacelink_bch_decoder_default_1_out_data + 28},
{"", 56, spacelink_bch_decoder_default_1_out_data + 35},
{"", 56, spacelink_bch_decoder_default_1_out_data + 42},
{"", 56, spacelink_bch_decoder_default_1_out_data + 49},
{"", 56, spacelink_bch_decoder_default_1_out_data + 56},
{"", 56, spacelink_bch_decoder_default_1_out_data + 63},
{"", 56, spacelink_bch_decoder_default_1_out_data + 70},
{"", 56, spacelink_bch_decoder_default_1_out_data + 77},
{"", 56, spacelink_bch_decoder_default_1_out_data + 84},
{"", 56, spacelink_bch_decoder_default_1_out_data + 91},
{"", 56, spacelink_bch_decoder_default_1_out_data + 98},
{"", 56, spacelink_bch_decoder_default_1_out_data + 105},
{"", 56, spacelink_bch_decoder_default_1_out_data + 112},
{"", 56, spacelink_bch_decoder_default_1_out_data + 119},
{"", 56, spacelink_bch_decoder_default_1_out_data + 126},
{"", 56, spacelink_bch_decoder_default_1_out_data + 133},
{"", 56, spacelink_bch_decoder_default_1_out_data + 140},
{"", 56, spacelink_bch_decoder_default_1_out_data + 147},
{"", 56, spacelink_bch_decoder_default_1_out_data + 154},
{"", 56, spacelink_bch_decoder_default_1_out_data + 161},
{"", 56, spacelink_bch_decoder_default_1_out_data + 168},
{"", 56, spacelink_bch_decoder_default_1_out_data + 175},
{"", 56, spacelink_bch_decoder_default_1_out_data + 182},
{"", 56, spacelink_bch_decoder_default_1_out_data + 189},
{"", 56, spacelink_bch_decoder_default_1_out_data + 196},
{"", 56, spacelink_bch_decoder_default_1_out_data + 203},
{"", 56, spacelink_bch_decoder_default_1_out_data + 210},
{"", 56, spacelink_bch_decoder_default_1_out_data + 217},
{"", 56, spacelink_bch_decoder_default_1_out_data + 224},
{"", 56, spacelink_bch_decoder_default_1_out_data + 231},
{"", 56, spacelink_bch_decoder_default_1_out_data + 238},
{"", 56, spacelink_bch_decoder_default_1_out_data + 245},
{"", 56, spacelink_bch_decoder_default_1_out_data + 252},
{"", 56, spacelink_bch_decoder_default_1_out_data + 259},
{"", 56, spacelink_bch_decoder_default_1_out_data + 266},
{"", 56, spacelink_bch_decoder_default_1_out_data + 273},
{"", 56, spacelink_bch_decoder_default_1_out_data + 280},
{"", 56, spacelink_bch_decoder_default_1_out_data + 287},
{"", 56, spacelink_bch_decoder_default_1_out_data + 294},
{"", 56, spacelink_bch_decoder_default_1_out_data + 301},
{"", 56, spacelink_bch_decoder_default_1_out_data + 308},
{"", 56, spacelink_bch_decoder_default_1_out_data + 315},
{"", 56, spacelink_bch_decoder_default_1_out_data + 322},
{"", 56, spacelink_bch_decoder_default_1_out_data + 329},
{"", 56, spacelink_bch_decoder_default_1_out_data + 336},
{"", 56, spacelink_bch_decoder_default_1_out_data + 343},
{"", 56, spacelink_bch_decoder_default_1_out_data + 350},
{"", 56, spacelink_bch_decoder_default_1_out_data + 357},
{"", 56, spacelink_bch_decoder_default_1_out_data + 364},
{"", 56, spacelink_bch_decoder_default_1_out_data + 371},
{"", 56, spacelink_bch_decoder_default_1_out_data + 378},
{"", 56, spacelink_bch_decoder_default_1_out_data + 385},
{"", 56, spacelink_bch_decoder_default_1_out_data + 392},
{"", 56, spacelink_bch_decoder_default_1_out_data + 399},
{"", 56, spacelink_bch_decoder_default_1_out_data + 406},
{"", 56, spacelink_bch_decoder_default_1_out_data + 413},
{"", 56, spacelink_bch_decoder_default_1_out_data + 420},
{"", 56, spacelink_bch_decoder_default_1_out_data + 427},
{"", 56, spacelink_bch_decoder_default_1_out_data + 434},
{"", 56, spacelink_bch_decoder_default_1_out_data + 441},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_2_in_data[] = {
171,82,237,26,231,248,238,181,120,80,46,40,154,33,21,65,92,92,36,147,158,132,171,199,232,163,117,41,62,12,147,255,
0};
static const spacelink_packet spacelink_bch_decoder_default_2_in[] = {
{"", 64, spacelink_bch_decoder_default_2_in_data + 0},
{"", 64, spacelink_bch_decoder_default_2_in_data + 8},
{"", 64, spacelink_bch_decoder_default_2_in_data + 16},
{"", 64, spacelink_bch_decoder_default_2_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_2_out_data[] = {
169,82,237,26,231,248,238,120,80,46,40,154,33,21,92,92,36,147,158,132,171,232,163,117,41,190,12,147,
0};
static const spacelink_packet spacelink_bch_decoder_default_2_out[] = {
{"", 56, spacelink_bch_decoder_default_2_out_data + 0},
{"", 56, spacelink_bch_decoder_default_2_out_data + 7},
{"", 56, spacelink_bch_decoder_default_2_out_data + 14},
{"", 56, spacelink_bch_decoder_default_2_out_data + 21},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_3_in_data[] = {
69,189,58,35,70,95,216,34,122,92,123,210,100,175,216,248,151,193,129,90,144,69,96,202,192,161,107,23,178,161,137,186,
0};
static const spacelink_packet spacelink_bch_decoder_default_3_in[] = {
{"", 64, spacelink_bch_decoder_default_3_in_data + 0},
{"", 64, spacelink_bch_decoder_default_3_in_data + 8},
{"", 64, spacelink_bch_decoder_default_3_in_data + 16},
{"", 64, spacelink_bch_decoder_default_3_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_3_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_3_out[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_4_in_data[] = {
206,108,127,183,61,182,48,24,233,142,105,14,222,177,25,122,185,149,39,94,0,74,12,134,243,239,133,218,170,220,50,110,
0};
static const spacelink_packet spacelink_bch_decoder_default_4_in[] = {
{"", 64, spacelink_bch_decoder_default_4_in_data + 0},
{"", 64, spacelink_bch_decoder_default_4_in_data + 8},
{"", 64, spacelink_bch_decoder_default_4_in_data + 16},
{"", 64, spacelink_bch_decoder_default_4_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_4_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_4_out_data[] = {
206,108,127,183,61,182,56,233,142,105,14,220,177,25,185,149,55,94,0,74,12,243,239,133,218,170,220,50,
0};
static const spacelink_packet spacelink_bch_decoder_default_4_out[] = {
{"", 56, spacelink_bch_decoder_default_4_out_data + 0},
{"", 56, spacelink_bch_decoder_default_4_out_data + 7},
{"", 56, spacelink_bch_decoder_default_4_out_data + 14},
{"", 56, spacelink_bch_decoder_default_4_out_data + 21},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_5_in_data[] = {
103,77,214,50,148,193,222,240,48,134,113,223,245,184,61,180,187,188,170,71,99,77,39,172,198,89,88,65,4,71,89,152,
0};
static const spacelink_packet spacelink_bch_decoder_default_5_in[] = {
{"", 64, spacelink_bch_decoder_default_5_in_data + 0},
{"", 64, spacelink_bch_decoder_default_5_in_data + 8},
{"", 64, spacelink_bch_decoder_default_5_in_data + 16},
{"", 64, spacelink_bch_decoder_default_5_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_5_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_5_out[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_6_in_data[] = {
197,197,197,197,197,197,197,121,197,197,197,197,197,197,133,121,197,197,197,213,197,229,197,121,197,197,197,71,197,197,205,121,
0};
static const spacelink_packet spacelink_bch_decoder_default_6_in[] = {
{"", 64, spacelink_bch_decoder_default_6_in_data + 0},
{"", 64, spacelink_bch_decoder_default_6_in_data + 8},
{"", 64, spacelink_bch_decoder_default_6_in_data + 16},
{"", 64, spacelink_bch_decoder_default_6_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_6_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_6_out_data[] = {
197,197,213,213,197,229,197,
0};
static const spacelink_packet spacelink_bch_decoder_default_6_out[] = {
{"", 56, spacelink_bch_decoder_default_6_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_7_in_data[] = {
213,119,132,210,48,0,77,176,106,44,227,167,184,134,245,73,205,176,148,64,94,178,239,197,165,244,203,64,54,143,154,41,
184,41,215,127,26,99,195,144,1,29,40,109,152,148,69,250,182,48,93,178,245,29,129,24,104,112,248,239,58,122,231,83,
9,132,34,168,163,164,8,124,223,121,47,169,98,205,113,139,242,13,173,66,73,183,141,25,92,86,113,221,35,215,22,18,
0};
static const spacelink_packet spacelink_bch_decoder_default_7_in[] = {
{"", 64, spacelink_bch_decoder_default_7_in_data + 0},
{"", 64, spacelink_bch_decoder_default_7_in_data + 8},
{"", 64, spacelink_bch_decoder_default_7_in_data + 16},
{"", 64, spacelink_bch_decoder_default_7_in_data + 24},
{"", 64, spacelink_bch_decoder_default_7_in_data + 32},
{"", 64, spacelink_bch_decoder_default_7_in_data + 40},
{"", 64, spacelink_bch_decoder_default_7_in_data + 48},
{"", 64, spacelink_bch_decoder_default_7_in_data + 56},
{"", 64, spacelink_bch_decoder_default_7_in_data + 64},
{"", 64, spacelink_bch_decoder_default_7_in_data + 72},
{"", 64, spacelink_bch_decoder_default_7_in_data + 80},
{"", 64, spacelink_bch_decoder_default_7_in_data + 88},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_bch_decoder_default_7_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_bch_decoder_default_7_out_data[] = {
213,119,132,214,48,0,77,106,45,227,167,184,134,245,205,176,148,64,94,178,239,165,244,203,64,54,143,154,182,48,93,179,
245,29,129,104,112,248,239,42,122,231,25,132,34,168,163,164,8,223,121,45,169,98,205,113,250,13,173,66,73,183,141,92,
22,113,221,35,215,22,
0};
static const spacelink_packet spacelink_bch_decoder_default_7_out[] = {
{"", 56, spacelink_bch_decoder_default_7_out_data + 0},
{"", 56, spacelink_bch_decoder_default_7_out_data + 7},
{"", 56, spacelink_bch_decoder_default_7_out_data + 14},
{"", 56, spacelink_bch_decoder_default_7_out_data + 21},
{"", 56, spacelink_bch_decoder_default_7_out_data + 28},
{"", 56, spacelink_bch_decoder_default_7_out_data + 35},
{"", 56, spacelink_bch_decoder_default_7_out_data + 42},
{"", 56, spacelink_bch_decoder_default_7_out_data + 49},
{"", 56, spacelink_bch_decoder_default_7_out_data + 56},
{"", 56, spacelink_bch_decoder_default_7_out_data + 63},
{NULL, 0, NULL}};

#define SPACELINK_BCH_DECODER_DEFAULT_CASES 8
static const spacelink_case spacelink_bch_decoder_default[8] = {
{"annex_f", spacelink_bch_decoder_default_0_in, spacelink_bch_decoder_default_0_stages, spacelink_bch_decoder_default_0_out,
 "[{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":false}]"},
{"1_error_in_each_place", spacelink_bch_decoder_default_1_in, spacelink_bch_decoder_default_1_stages, spacelink_bch_decoder_default_1_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":false}]"},
{"1_error_and_the_filler_bit", spacelink_bch_decoder_default_2_in, spacelink_bch_decoder_default_2_stages, spacelink_bch_decoder_default_2_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true}]"},
{"2_errors", spacelink_bch_decoder_default_3_in, spacelink_bch_decoder_default_3_stages, spacelink_bch_decoder_default_3_out,
 "[{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false}]"},
{"3_errors", spacelink_bch_decoder_default_4_in, spacelink_bch_decoder_default_4_stages, spacelink_bch_decoder_default_4_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true}]"},
{"4_errors", spacelink_bch_decoder_default_5_in, spacelink_bch_decoder_default_5_stages, spacelink_bch_decoder_default_5_out,
 "[{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false}]"},
{"tail_with_0_to_3_errors", spacelink_bch_decoder_default_6_in, spacelink_bch_decoder_default_6_stages, spacelink_bch_decoder_default_6_out,
 "[{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":true,\"corrected\":true},{\"accepted\":false,\"corrected\":false}]"},
{"random", spacelink_bch_decoder_default_7_in, spacelink_bch_decoder_default_7_stages, spacelink_bch_decoder_default_7_out,
 "[{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":false},{\"accepted\":true,\"corrected\":true},{\"accepted\":false,\"corrected\":false},{\"accepted\":false,\"corrected\":false},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true},{\"accepted\":true,\"corrected\":true}]"},
};
#endif
