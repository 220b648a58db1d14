/* Reference vectors for: spacelink hdl tc_receiver */
#ifndef SPACELINK_TC_RECEIVER_DEFAULT_H
#define SPACELINK_TC_RECEIVER_DEFAULT_H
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

static const uint8_t spacelink_tc_receiver_default_0_in_data[] = {
235,144,207,34,158,93,104,233,74,252,92,85,85,85,85,85,85,244,197,197,197,197,197,197,197,121,85,235,144,207,34,158,
83,104,107,6,12,245,154,121,85,85,85,85,6,197,197,197,197,197,197,197,121,85,235,144,207,34,158,83,104,107,6,12,
229,136,72,85,85,85,85,238,197,197,197,197,197,197,197,121,85,235,144,207,34,154,83,104,107,6,176,245,156,216,85,85,
85,85,122,197,197,197,197,197,197,197,121,85,235,144,207,34,154,83,104,107,6,176,229,142,233,85,85,85,85,146,197,197,
197,197,197,197,197,121,85,235,144,255,34,158,93,151,232,118,176,14,85,85,85,85,85,85,210,197,197,197,197,197,197,197,
121,85,235,144,255,34,158,82,104,232,4,74,75,52,85,85,85,85,85,160,197,197,197,197,197,197,197,121,85,235,144,255,
34,158,83,105,232,4,82,246,158,26,85,85,85,85,140,197,197,197,197,197,197,197,121,85,235,144,255,34,158,80,106,232,
4,122,246,104,181,196,85,85,85,10,197,197,197,197,197,197,197,121,85,235,144,255,34,158,84,110,232,4,26,246,104,140,
41,166,57,74,94,179,85,85,85,85,85,85,198,197,197,197,197,197,197,197,121,85,235,144,255,34,158,85,111,232,4,2,
246,104,140,41,166,57,87,194,199,80,85,85,85,85,85,170,197,197,197,197,197,197,197,121,85,235,144,255,34,158,75,104,
41,22,76,245,172,137,47,162,31,241,210,130,198,205,217,85,85,85,28,197,197,197,197,197,197,197,121,85,235,144,255,34,
158,72,104,40,22,68,245,147,118,47,165,48,92,174,11,209,208,37,59,85,85,152,197,197,197,197,197,197,197,121,85,235,
144,255,34,158,72,104,40,23,206,241,172,137,47,165,48,92,184,11,178,69,37,59,85,85,104,197,197,197,197,197,197,197,
121,85,235,144,223,34,158,93,104,8,189,96,215,85,85,85,85,85,85,44,197,197,197,197,197,197,197,121,85,235,144,223,
34,158,75,104,41,22,184,245,172,137,47,162,31,241,210,130,198,139,205,85,85,85,120,197,197,197,197,197,197,197,121,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_0_in[] = {
{"", 3840, spacelink_tc_receiver_default_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_0_out_data[] = {
48,27,0,7,0,0,76,169,57,220,122,244,100,11,48,27,0,9,0,130,0,0,246,240,122,244,100,11,48,27,0,9,
0,130,0,16,228,193,122,244,100,11,48,27,4,9,0,130,0,0,240,81,122,244,100,11,48,27,4,9,0,130,0,16,
226,96,122,244,100,11,0,27,0,7,255,1,112,251,57,220,122,244,100,11,0,27,0,8,0,1,2,190,88,220,122,244,
100,11,0,27,0,9,1,1,2,3,242,147,122,244,100,11,0,27,0,10,2,1,2,3,4,60,235,244,100,11,0,27,
0,14,6,1,2,3,4,5,6,7,8,20,187,149,7,253,238,251,27,0,27,0,15,7,1,2,3,4,5,6,7,8,
9,207,144,7,253,238,251,27,0,27,0,17,0,192,16,0,192,0,0,3,46,175,138,6,159,113,238,251,27,0,27,0,
18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,251,27,0,27,0,18,0,193,17,4,192,0,0,4,1,2,
3,114,23,141,128,251,27,32,27,0,7,0,225,187,34,57,220,122,244,100,11,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,238,251,27,
0};
static const spacelink_packet spacelink_tc_receiver_default_0_out[] = {
{"", 112, spacelink_tc_receiver_default_0_out_data + 0},
{"", 112, spacelink_tc_receiver_default_0_out_data + 14},
{"", 112, spacelink_tc_receiver_default_0_out_data + 28},
{"", 112, spacelink_tc_receiver_default_0_out_data + 42},
{"", 112, spacelink_tc_receiver_default_0_out_data + 56},
{"", 112, spacelink_tc_receiver_default_0_out_data + 70},
{"", 112, spacelink_tc_receiver_default_0_out_data + 84},
{"", 112, spacelink_tc_receiver_default_0_out_data + 98},
{"", 112, spacelink_tc_receiver_default_0_out_data + 112},
{"", 168, spacelink_tc_receiver_default_0_out_data + 126},
{"", 168, spacelink_tc_receiver_default_0_out_data + 147},
{"", 168, spacelink_tc_receiver_default_0_out_data + 168},
{"", 168, spacelink_tc_receiver_default_0_out_data + 189},
{"", 168, spacelink_tc_receiver_default_0_out_data + 210},
{"", 112, spacelink_tc_receiver_default_0_out_data + 231},
{"", 168, spacelink_tc_receiver_default_0_out_data + 245},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_1_in_data[] = {
235,144,127,233,37,79,90,131,93,176,41,231,236,117,72,251,187,8,197,197,197,197,197,197,197,121,235,144,68,74,178,13,
74,94,180,94,175,155,250,88,226,191,254,28,72,149,29,147,110,169,174,194,197,197,197,197,197,197,197,121,235,144,63,142,
22,227,173,51,203,84,162,74,206,113,234,243,239,96,88,71,18,180,21,17,62,80,28,50,213,32,54,85,83,118,197,197,
197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_receiver_default_1_in[] = {
{"", 816, spacelink_tc_receiver_default_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_1_out_data[] = {
128,208,187,21,50,106,91,220,139,101,90,233,202,229,187,115,44,87,34,183,178,90,247,115,119,67,142,160,64,85,79,59,
213,7,224,192,183,136,185,197,218,205,87,38,71,94,75,194,177,80,135,64,28,174,191,112,222,245,56,70,234,109,135,
0};
static const spacelink_packet spacelink_tc_receiver_default_1_out[] = {
{"", 112, spacelink_tc_receiver_default_1_out_data + 0},
{"", 168, spacelink_tc_receiver_default_1_out_data + 14},
{"", 224, spacelink_tc_receiver_default_1_out_data + 35},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_2_in_data[] = {
20,111,166,248,207,239,80,153,204,167,134,182,121,146,188,236,116,127,58,58,58,58,58,58,58,134,235,144,163,231,29,17,
132,208,146,248,92,151,160,52,127,65,106,116,197,197,197,197,197,197,197,121,20,111,114,162,219,126,118,93,78,119,152,86,
135,242,123,169,149,155,58,58,58,58,58,58,58,134,
0};
static const spacelink_packet spacelink_tc_receiver_default_2_in[] = {
{"", 624, spacelink_tc_receiver_default_2_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_2_out_data[] = {
166,62,174,74,199,143,53,140,37,15,66,226,34,213,92,222,131,75,236,57,148,169,251,41,27,222,112,52,114,100,186,219,
225,75,183,146,197,241,34,37,103,52,
0};
static const spacelink_packet spacelink_tc_receiver_default_2_out[] = {
{"", 112, spacelink_tc_receiver_default_2_out_data + 0},
{"", 112, spacelink_tc_receiver_default_2_out_data + 14},
{"", 112, spacelink_tc_receiver_default_2_out_data + 28},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_3_in_data[] = {
235,144,1,82,249,122,12,102,104,168,187,43,8,161,38,38,190,124,197,197,197,197,197,197,197,121,117,200,44,179,232,138,
48,44,69,120,47,141,88,131,151,43,125,14,98,226,226,226,226,226,226,188,189,114,25,9,30,111,103,242,43,246,15,23,
202,0,68,212,164,13,152,184,184,184,184,184,184,175,32,
0};
static const spacelink_packet spacelink_tc_receiver_default_3_in[] = {
{"", 627, spacelink_tc_receiver_default_3_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_3_out_data[] = {
254,107,103,32,100,143,110,78,71,129,142,135,23,224,166,94,79,78,8,177,140,170,118,56,40,143,103,164,55,113,109,33,
87,120,89,141,210,217,45,135,148,126,
0};
static const spacelink_packet spacelink_tc_receiver_default_3_out[] = {
{"", 112, spacelink_tc_receiver_default_3_out_data + 0},
{"", 112, spacelink_tc_receiver_default_3_out_data + 14},
{"", 112, spacelink_tc_receiver_default_3_out_data + 28},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_4_in_data[] = {
107,144,222,248,242,167,152,213,118,148,87,20,146,33,72,184,16,160,197,197,197,197,197,197,197,121,85,85,148,111,142,236,
211,141,248,250,27,249,212,35,2,77,1,185,58,7,58,58,58,58,58,58,58,134,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_4_in[] = {
{"", 448, spacelink_tc_receiver_default_4_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_4_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_4_out_data[] = {
33,193,108,253,240,60,112,162,120,27,14,233,137,78,142,42,178,40,111,236,226,222,176,116,157,95,119,155,
0};
static const spacelink_packet spacelink_tc_receiver_default_4_out[] = {
{"", 112, spacelink_tc_receiver_default_4_out_data + 0},
{"", 112, spacelink_tc_receiver_default_4_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_5_in_data[] = {
43,144,68,25,151,188,244,63,33,100,20,70,165,99,44,108,250,224,197,197,197,197,197,197,197,121,85,85,212,111,89,207,
45,5,162,72,190,153,125,199,12,68,203,162,201,105,58,58,58,58,58,58,58,134,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_5_in[] = {
{"", 448, spacelink_tc_receiver_default_5_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_5_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_5_out[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_6_in_data[] = {
235,144,18,251,81,88,20,131,180,36,69,12,64,165,140,109,204,234,197,197,197,197,197,197,197,121,85,85,235,144,18,157,
227,29,11,175,76,84,180,49,81,151,215,143,232,178,197,197,197,197,197,197,197,121,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_6_in[] = {
{"", 448, spacelink_tc_receiver_default_6_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_6_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_6_out_data[] = {
237,194,207,2,124,106,178,176,96,201,138,45,92,146,237,164,125,71,99,70,74,65,93,216,184,118,190,182,
0};
static const spacelink_packet spacelink_tc_receiver_default_6_out[] = {
{"", 112, spacelink_tc_receiver_default_6_out_data + 0},
{"", 112, spacelink_tc_receiver_default_6_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_7_in_data[] = {
235,144,56,49,138,98,226,78,181,102,58,188,252,105,132,27,146,100,197,197,197,197,197,197,197,121,85,85,235,144,191,133,
195,34,180,26,73,38,37,187,99,98,200,118,95,8,197,197,197,197,197,197,197,121,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_7_in[] = {
{"", 448, spacelink_tc_receiver_default_7_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_7_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_7_out_data[] = {
64,188,93,120,220,243,79,
0};
static const spacelink_packet spacelink_tc_receiver_default_7_out[] = {
{"", 56, spacelink_tc_receiver_default_7_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_8_in_data[] = {
235,144,48,62,77,28,29,38,171,126,177,141,85,44,56,57,243,218,197,197,197,197,197,197,197,121,85,85,235,144,118,131,
61,207,238,247,174,40,246,23,227,3,182,238,161,42,197,197,197,197,197,197,197,121,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_8_in[] = {
{"", 448, spacelink_tc_receiver_default_8_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_8_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_8_out_data[] = {
207,7,211,70,117,199,173,68,225,220,3,153,8,173,137,186,163,149,134,30,168,35,123,106,44,23,223,255,
0};
static const spacelink_packet spacelink_tc_receiver_default_8_out[] = {
{"", 112, spacelink_tc_receiver_default_8_out_data + 0},
{"", 112, spacelink_tc_receiver_default_8_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_9_in_data[] = {
235,144,76,160,155,29,237,75,201,14,57,70,92,121,57,153,169,242,197,197,197,197,197,197,197,121,85,85,235,144,214,14,
12,148,203,43,88,160,43,41,81,237,160,198,54,254,197,197,197,197,197,197,197,121,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_9_in[] = {
{"", 448, spacelink_tc_receiver_default_9_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_9_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_9_out_data[] = {
41,55,146,206,163,194,94,
0};
static const spacelink_packet spacelink_tc_receiver_default_9_out[] = {
{"", 56, spacelink_tc_receiver_default_9_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_10_in_data[] = {
235,144,163,75,235,36,44,34,32,38,15,19,47,105,151,247,216,124,197,197,197,197,197,197,197,123,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,235,144,143,221,91,46,116,174,160,120,29,15,173,146,251,94,101,42,197,197,197,197,
197,197,197,113,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_10_in[] = {
{"", 672, spacelink_tc_receiver_default_10_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_10_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_10_out_data[] = {
92,114,117,126,68,203,38,250,127,166,70,54,198,134,112,228,197,116,28,71,166,232,99,36,189,90,111,59,
0};
static const spacelink_packet spacelink_tc_receiver_default_10_out[] = {
{"", 112, spacelink_tc_receiver_default_10_out_data + 0},
{"", 112, spacelink_tc_receiver_default_10_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_11_in_data[] = {
235,144,165,164,168,42,157,61,252,96,107,95,48,68,107,63,91,192,197,197,197,197,197,213,213,121,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,235,144,181,242,167,137,31,216,29,136,148,112,245,210,145,123,178,68,197,193,197,197,
197,197,197,120,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_11_in[] = {
{"", 672, spacelink_tc_receiver_default_11_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_11_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_11_out_data[] = {
90,157,54,112,245,212,250,158,51,185,107,202,14,5,221,5,151,109,126,123,155,74,203,57,211,119,49,27,97,28,124,253,
48,74,236,
0};
static const spacelink_packet spacelink_tc_receiver_default_11_out[] = {
{"", 168, spacelink_tc_receiver_default_11_out_data + 0},
{"", 112, spacelink_tc_receiver_default_11_out_data + 21},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_12_in_data[] = {
235,144,80,227,13,205,93,26,151,52,208,37,85,141,144,107,55,28,213,69,133,197,197,197,197,121,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,85,85,235,144,252,112,159,208,241,73,190,134,98,195,55,51,238,194,240,172,197,229,197,197,
197,197,197,253,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_12_in[] = {
{"", 672, spacelink_tc_receiver_default_12_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_12_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_12_out_data[] = {
175,218,147,151,53,243,145,37,73,220,162,49,90,105,3,73,1,138,153,160,184,151,175,190,28,79,243,174,
0};
static const spacelink_packet spacelink_tc_receiver_default_12_out[] = {
{"", 112, spacelink_tc_receiver_default_12_out_data + 0},
{"", 112, spacelink_tc_receiver_default_12_out_data + 14},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_13_in_data[] = {
235,144,9,175,11,126,4,140,60,108,126,117,158,2,241,120,162,132,90,173,87,167,147,212,182,233,139,139,139,139,139,139,
138,242,171,215,32,146,75,193,223,170,19,176,180,81,139,121,165,24,211,234,34,204,210,8,220,196,170,212,184,197,197,197,
197,197,197,197,121,85,
0};
static const spacelink_packet spacelink_tc_receiver_default_13_in[] = {
{"", 560, spacelink_tc_receiver_default_13_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_13_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_13_out_data[] = {
246,150,149,36,108,101,58,139,25,23,45,80,73,252,82,109,5,15,40,122,248,73,76,102,237,95,179,94,
0};
static const spacelink_packet spacelink_tc_receiver_default_13_out[] = {
{"", 224, spacelink_tc_receiver_default_13_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_14_in_data[] = {
128,215,33,70,235,144,222,245,52,241,177,46,235,144,144,234,223,73,173,203,70,224,166,212,71,235,144,222,94,50,232,96,
214,191,158,19,12,35,19,132,185,131,235,144,230,187,49,81,142,121,111,244,190,121,120,18,82,91,29,0,192,184,184,184,
235,144,21,59,220,12,224,238,169,8,148,246,34,231,164,246,29,28,197,197,197,197,197,192,23,21,228,
0};
static const spacelink_packet spacelink_tc_receiver_default_14_in[] = {
{"", 1, spacelink_tc_receiver_default_14_in_data + 0},
{"", 24, spacelink_tc_receiver_default_14_in_data + 1},
{"", 38, spacelink_tc_receiver_default_14_in_data + 4},
{"", 24, spacelink_tc_receiver_default_14_in_data + 9},
{"", 75, spacelink_tc_receiver_default_14_in_data + 12},
{"", 24, spacelink_tc_receiver_default_14_in_data + 22},
{"", 112, spacelink_tc_receiver_default_14_in_data + 25},
{"", 24, spacelink_tc_receiver_default_14_in_data + 39},
{"", 149, spacelink_tc_receiver_default_14_in_data + 42},
{"", 24, spacelink_tc_receiver_default_14_in_data + 61},
{"", 186, spacelink_tc_receiver_default_14_in_data + 64},
{"", 22, spacelink_tc_receiver_default_14_in_data + 88},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_14_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_14_out_data[] = {
33,103,172,178,8,63,185,25,130,175,11,230,144,105,75,21,241,61,243,106,67,234,2,66,86,136,7,175,97,154,171,200,
5,199,67,
0};
static const spacelink_packet spacelink_tc_receiver_default_14_out[] = {
{"", 56, spacelink_tc_receiver_default_14_out_data + 0},
{"", 112, spacelink_tc_receiver_default_14_out_data + 7},
{"", 112, spacelink_tc_receiver_default_14_out_data + 21},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_15_in_data[] = {
235,144,45,187,62,219,75,196,40,196,197,197,197,197,197,197,197,121,235,144,179,228,123,217,45,245,110,60,251,72,34,83,
92,60,30,92,197,197,197,197,197,197,197,121,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,235,144,249,20,
52,197,134,18,210,224,197,197,197,197,197,197,197,121,215,32,166,199,85,121,57,64,153,121,135,17,117,237,110,27,73,9,
139,139,139,139,139,139,138,242,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,171,215,33,107,62,73,51,213,136,
62,225,139,139,139,139,139,139,138,247,92,133,120,102,22,8,59,3,105,7,24,3,120,26,150,190,214,166,46,46,46,46,
46,46,43,202,170,170,170,170,170,170,170,170,170,170,170,170,170,170,170,175,92,134,182,214,177,197,170,65,245,118,46,46,
46,46,46,46,47,92,134,173,61,204,109,115,70,82,228,32,191,167,65,113,78,64,198,46,46,46,46,46,46,43,202,170,
170,170,170,170,170,170,170,170,170,170,170,170,170,170,175,92,134,100,93,157,162,207,174,47,134,46,46,46,46,46,47,174,
65,34,189,185,53,189,225,96,8,236,182,67,172,173,12,1,43,23,23,23,23,23,23,21,229,85,85,85,85,85,85,85,
85,85,85,85,85,85,85,85,87,174,64,245,67,231,121,93,106,115,11,23,23,23,23,23,23,174,66,157,74,148,241,247,
91,176,66,198,84,250,251,208,177,247,147,23,23,23,23,23,23,21,229,85,85,85,85,85,85,85,85,85,85,85,85,85,
85,85,84,
0};
static const spacelink_packet spacelink_tc_receiver_default_15_in[] = {
{"", 2838, spacelink_tc_receiver_default_15_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_default_15_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_default_15_out_data[] = {
210,130,160,129,35,45,46,76,221,229,131,69,28,104,14,36,171,124,253,13,64,6,45,170,159,238,251,212,74,166,186,195,
130,45,25,41,227,72,98,221,161,56,51,178,45,238,49,28,195,194,105,103,132,63,179,154,48,169,76,202,100,244,181,175,
146,247,148,198,120,162,115,82,211,216,40,20,169,
0};
static const spacelink_packet spacelink_tc_receiver_default_15_out[] = {
{"", 56, spacelink_tc_receiver_default_15_out_data + 0},
{"", 112, spacelink_tc_receiver_default_15_out_data + 7},
{"", 56, spacelink_tc_receiver_default_15_out_data + 21},
{"", 56, spacelink_tc_receiver_default_15_out_data + 28},
{"", 56, spacelink_tc_receiver_default_15_out_data + 35},
{"", 56, spacelink_tc_receiver_default_15_out_data + 42},
{"", 224, spacelink_tc_receiver_default_15_out_data + 49},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_DEFAULT_CASES 16
static const spacelink_case spacelink_tc_receiver_default[16] = {
{"annex_f", spacelink_tc_receiver_default_0_in, spacelink_tc_receiver_default_0_stages, spacelink_tc_receiver_default_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":216,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":432,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":648,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":864,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1080,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1296,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1512,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1728,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":1944,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2224,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2504,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":2784,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":3064,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":3344,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":3560,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"}]"},
{"back_to_back", spacelink_tc_receiver_default_1_in, spacelink_tc_receiver_default_1_stages, spacelink_tc_receiver_default_1_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":208,\"inverted\":false,\"octets\":21,\"corrected\":0,\"end\":\"tail\"},{\"position\":480,\"inverted\":false,\"octets\":28,\"corrected\":0,\"end\":\"tail\"}]"},
{"inverted", spacelink_tc_receiver_default_2_in, spacelink_tc_receiver_default_2_stages, spacelink_tc_receiver_default_2_out,
 "[{\"position\":0,\"inverted\":true,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":208,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":416,\"inverted\":true,\"octets\":14,\"corrected\":0,\"end\":\"tail\"}]"},
{"every_alignment", spacelink_tc_receiver_default_3_in, spacelink_tc_receiver_default_3_stages, spacelink_tc_receiver_default_3_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":209,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":419,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"}]"},
{"start_with_1_errors", spacelink_tc_receiver_default_4_in, spacelink_tc_receiver_default_4_stages, spacelink_tc_receiver_default_4_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":224,\"inverted\":true,\"octets\":14,\"corrected\":0,\"end\":\"tail\"}]"},
{"start_with_2_errors", spacelink_tc_receiver_default_5_in, spacelink_tc_receiver_default_5_stages, spacelink_tc_receiver_default_5_out,
 "[]"},
{"codeword_with_1_errors", spacelink_tc_receiver_default_6_in, spacelink_tc_receiver_default_6_stages, spacelink_tc_receiver_default_6_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"},{\"position\":224,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"}]"},
{"codeword_with_2_errors", spacelink_tc_receiver_default_7_in, spacelink_tc_receiver_default_7_stages, spacelink_tc_receiver_default_7_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":0,\"corrected\":0,\"end\":\"rejected\"},{\"position\":224,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"rejected\"}]"},
{"codeword_with_3_errors", spacelink_tc_receiver_default_8_in, spacelink_tc_receiver_default_8_stages, spacelink_tc_receiver_default_8_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"},{\"position\":224,\"inverted\":false,\"octets\":14,\"corrected\":1,\"end\":\"tail\"}]"},
{"codeword_with_4_errors", spacelink_tc_receiver_default_9_in, spacelink_tc_receiver_default_9_stages, spacelink_tc_receiver_default_9_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":0,\"corrected\":0,\"end\":\"rejected\"},{\"position\":224,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"rejected\"}]"},
{"tail_with_1_errors", spacelink_tc_receiver_default_10_in, spacelink_tc_receiver_default_10_stages, spacelink_tc_receiver_default_10_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"rejected\"},{\"position\":336,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"rejected\"}]"},
{"tail_with_2_errors", spacelink_tc_receiver_default_11_in, spacelink_tc_receiver_default_11_stages, spacelink_tc_receiver_default_11_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":21,\"corrected\":1,\"end\":\"rejected\"},{\"position\":336,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"rejected\"}]"},
{"tail_with_3_errors", spacelink_tc_receiver_default_12_in, spacelink_tc_receiver_default_12_stages, spacelink_tc_receiver_default_12_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"rejected\"},{\"position\":336,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"rejected\"}]"},
{"bit_slips", spacelink_tc_receiver_default_13_in, spacelink_tc_receiver_default_13_stages, spacelink_tc_receiver_default_13_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":28,\"corrected\":2,\"end\":\"rejected\"}]"},
{"channel_lost", spacelink_tc_receiver_default_14_in, spacelink_tc_receiver_default_14_stages, spacelink_tc_receiver_default_14_out,
 "[{\"position\":25,\"inverted\":false,\"octets\":0,\"corrected\":0,\"end\":\"inactive\"},{\"position\":87,\"inverted\":false,\"octets\":0,\"corrected\":0,\"end\":\"inactive\"},{\"position\":186,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"inactive\"},{\"position\":322,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"inactive\"},{\"position\":495,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"inactive\"}]"},
{"start_overlaps_rejected_codeword", spacelink_tc_receiver_default_15_in, spacelink_tc_receiver_default_15_stages, spacelink_tc_receiver_default_15_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"tail\"},{\"position\":144,\"inverted\":false,\"octets\":14,\"corrected\":0,\"end\":\"tail\"},{\"position\":480,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"tail\"},{\"position\":959,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"rejected\"},{\"position\":1437,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"rejected\"},{\"position\":1909,\"inverted\":false,\"octets\":7,\"corrected\":0,\"end\":\"rejected\"},{\"position\":2374,\"inverted\":false,\"octets\":28,\"corrected\":1,\"end\":\"tail\"}]"},
};
#endif
