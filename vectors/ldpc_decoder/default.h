/* Reference vectors for: spacelink hdl ldpc_decoder --code ldpc128 */
#ifndef SPACELINK_LDPC_DECODER_DEFAULT_H
#define SPACELINK_LDPC_DECODER_DEFAULT_H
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

static const uint8_t spacelink_ldpc_decoder_default_0_in_data[] = {
224,32,224,224,32,32,32,224,32,32,224,224,224,32,32,224,32,32,224,32,224,224,32,32,224,224,32,32,32,32,32,32,
224,224,224,224,224,224,224,32,224,224,224,224,224,224,224,32,224,224,224,224,224,224,224,32,224,224,32,224,224,224,32,224,
32,224,32,32,32,32,224,224,32,224,224,224,32,224,32,224,32,224,224,32,32,32,32,224,32,32,32,224,32,32,224,32,
224,224,32,32,32,224,224,32,224,32,224,224,224,32,224,224,224,32,32,32,224,224,224,224,224,224,224,32,32,224,32,32,
2,254,254,2,2,2,254,254,254,2,254,2,2,2,254,2,2,2,2,2,2,2,254,254,2,254,254,2,2,2,2,254,
254,2,2,2,2,254,2,2,254,2,254,254,2,2,2,254,254,254,254,254,254,2,254,2,254,254,254,2,2,2,254,2,
2,2,2,2,2,2,254,254,2,254,254,254,2,2,2,2,254,254,2,254,2,254,2,254,254,2,254,2,254,254,254,254,
2,2,2,2,254,2,2,2,2,254,2,254,2,254,2,2,2,2,254,254,2,2,254,2,2,2,254,2,2,2,2,2,
129,129,127,127,129,127,127,129,129,129,129,129,129,127,129,127,127,127,129,129,127,129,127,129,127,127,129,129,129,129,127,129,
127,129,129,129,129,129,127,129,127,127,129,129,127,129,127,127,129,129,127,129,129,129,129,127,129,127,129,129,129,129,127,129,
129,129,127,129,129,127,127,127,127,129,127,129,127,127,127,127,127,127,129,127,127,129,129,127,129,129,127,129,129,129,129,127,
129,129,127,129,127,129,127,129,129,127,129,129,129,127,127,127,127,129,129,127,129,129,127,127,127,127,129,129,129,127,127,129,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_0_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_0_in_data + 0},
{"", 1024, spacelink_ldpc_decoder_default_0_in_data + 128},
{"", 1024, spacelink_ldpc_decoder_default_0_in_data + 256},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_0_out_data[] = {
78,198,211,63,1,1,1,34,156,93,252,158,123,78,5,29,54,5,202,194,130,203,33,66,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_0_out[] = {
{"", 64, spacelink_ldpc_decoder_default_0_out_data + 0},
{"", 64, spacelink_ldpc_decoder_default_0_out_data + 8},
{"", 64, spacelink_ldpc_decoder_default_0_out_data + 16},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_1_in_data[] = {
224,32,32,224,32,32,224,224,224,32,224,32,32,224,224,224,32,224,224,32,224,224,224,32,224,32,32,224,224,32,32,224,
32,224,224,32,224,32,32,224,32,32,32,224,32,224,224,32,224,32,224,224,32,224,32,224,224,224,224,224,224,32,224,32,
224,32,224,224,224,224,224,224,224,32,224,32,32,224,32,224,224,224,224,32,32,32,32,32,32,224,224,32,32,32,32,32,
32,32,224,32,224,32,224,32,32,32,224,32,224,32,224,32,224,32,224,224,224,32,224,224,32,224,32,32,32,224,224,32,
224,32,224,32,224,224,32,32,32,32,32,224,32,224,32,224,32,224,32,224,32,32,32,32,224,224,32,224,224,32,224,32,
32,32,32,224,224,32,224,224,32,224,224,32,224,224,32,32,32,32,224,32,224,32,224,224,32,224,224,224,32,224,32,224,
32,32,32,32,32,32,224,32,224,32,32,224,224,32,224,32,32,32,32,32,224,32,224,224,32,224,32,32,224,32,224,32,
32,224,32,32,224,224,32,224,224,224,224,224,224,224,224,32,224,224,224,224,224,224,32,32,224,224,224,224,224,224,224,32,
224,224,32,224,32,32,224,32,224,32,224,224,224,224,224,32,32,224,224,32,32,32,224,32,224,224,32,32,32,32,32,32,
32,224,32,32,32,32,32,32,224,32,224,32,224,32,32,224,224,32,224,32,32,224,224,32,32,32,32,224,224,224,224,224,
224,224,32,224,32,224,224,224,224,32,224,32,32,32,32,224,32,224,32,224,224,32,224,32,224,32,32,32,224,224,224,224,
224,32,32,224,224,224,224,224,224,32,224,224,224,32,32,224,224,32,224,224,32,224,32,32,32,224,224,224,32,224,32,224,
224,32,224,224,32,224,32,224,32,32,224,32,224,224,224,224,224,32,224,32,224,224,32,224,32,32,32,32,32,224,224,224,
32,224,224,32,32,224,32,32,32,32,32,32,224,224,32,32,224,32,224,224,32,224,32,32,224,32,224,32,224,32,224,32,
32,224,224,32,32,32,32,32,224,224,32,32,32,224,224,224,32,32,224,224,32,32,224,32,32,224,32,224,32,224,224,32,
32,224,224,224,32,32,32,224,224,224,32,224,224,32,224,32,224,224,32,224,224,32,32,224,32,224,32,224,224,32,32,32,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_1_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_1_in_data + 0},
{"", 1024, spacelink_ldpc_decoder_default_1_in_data + 128},
{"", 1024, spacelink_ldpc_decoder_default_1_in_data + 256},
{"", 1024, spacelink_ldpc_decoder_default_1_in_data + 384},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_1_out_data[] = {
108,88,145,102,150,233,74,5,83,234,175,37,228,211,212,138,45,73,157,63,191,86,25,192,74,208,82,248,155,243,139,85,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_1_out[] = {
{"", 64, spacelink_ldpc_decoder_default_1_out_data + 0},
{"", 64, spacelink_ldpc_decoder_default_1_out_data + 8},
{"", 64, spacelink_ldpc_decoder_default_1_out_data + 16},
{"", 64, spacelink_ldpc_decoder_default_1_out_data + 24},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_2_in_data[] = {
26,195,223,223,45,230,32,247,216,33,204,33,18,201,61,244,255,196,253,230,221,216,19,32,216,52,51,21,41,20,13,236,
224,47,43,42,236,12,35,195,198,229,37,26,62,21,71,212,46,198,201,72,206,208,48,196,217,22,222,238,204,211,235,54,
234,201,234,220,60,237,201,207,219,40,204,239,236,216,11,238,35,228,222,210,235,227,8,49,18,231,238,22,186,45,51,212,
55,65,229,8,12,34,199,12,30,6,60,48,38,38,30,31,23,17,246,254,4,251,33,20,228,203,32,236,228,28,50,232,
10,25,236,42,47,214,7,26,6,66,11,253,49,193,2,43,237,212,229,207,58,7,57,31,239,224,13,246,213,40,253,61,
33,201,35,216,41,236,26,14,228,247,223,230,197,35,244,24,236,235,43,17,225,78,226,27,193,199,235,231,220,191,97,28,
22,5,36,237,6,12,244,2,24,228,10,44,30,199,35,1,38,218,51,214,216,204,46,0,57,214,77,28,15,32,47,224,
37,10,15,23,15,204,19,13,254,217,237,210,42,25,38,20,248,2,17,194,236,35,237,37,221,6,214,39,243,234,208,48,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_2_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_2_in_data + 0},
{"", 1024, spacelink_ldpc_decoder_default_2_in_data + 128},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_2_out_data[] = {
138,90,131,126,54,58,146,65,219,235,15,37,175,69,53,3,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_2_out[] = {
{"", 64, spacelink_ldpc_decoder_default_2_out_data + 0},
{"", 64, spacelink_ldpc_decoder_default_2_out_data + 8},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_3_in_data[] = {
9,40,220,215,78,83,224,195,204,43,94,150,227,230,33,50,225,73,36,30,28,235,250,243,38,240,228,214,1,52,193,17,
57,81,236,48,25,26,14,12,184,26,191,60,88,196,248,241,13,183,42,234,181,22,239,19,24,211,71,184,50,232,27,15,
229,19,2,45,76,199,26,17,25,49,203,192,227,2,29,46,49,56,220,55,31,28,243,234,224,233,199,13,48,10,255,0,
64,62,25,224,31,223,231,222,233,201,36,254,46,207,38,56,49,223,27,177,216,7,82,57,46,25,49,42,10,14,185,27,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_3_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_3_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_3_out_data[] = {
204,99,120,133,220,88,180,169,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_3_out[] = {
{"", 64, spacelink_ldpc_decoder_default_3_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_4_in_data[] = {
91,127,128,128,58,227,213,127,60,62,120,128,128,225,127,89,99,178,212,128,36,127,128,128,128,217,211,217,31,128,110,127,
128,104,183,127,224,128,128,128,127,72,60,19,97,127,127,127,138,83,128,167,92,152,182,237,87,127,15,154,138,194,128,29,
246,128,109,163,128,75,136,127,127,10,233,53,127,96,128,92,128,127,127,208,68,127,128,110,127,182,87,227,199,128,57,144,
127,141,128,62,108,142,244,121,91,186,127,64,127,128,34,83,127,180,13,127,127,127,161,166,124,128,128,17,82,128,98,121,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_4_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_4_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_4_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_4_out_data[] = {
205,227,140,27,88,223,73,225,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_4_out[] = {
{"", 64, spacelink_ldpc_decoder_default_4_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_5_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,32,224,32,32,224,224,32,224,32,32,32,32,32,224,224,32,
224,32,224,32,32,224,224,224,32,32,32,224,32,32,224,224,32,32,32,224,224,224,32,32,224,224,32,32,32,32,32,32,
224,32,224,32,32,224,224,32,224,224,32,32,224,224,224,32,32,224,32,224,32,32,224,32,32,224,224,32,224,224,224,32,
224,32,32,32,224,224,224,32,32,32,32,224,224,224,32,224,224,32,32,224,224,32,224,224,32,32,32,32,224,224,224,224,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_5_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_5_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_5_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_5_out_data[] = {
222,151,178,249,88,236,227,63,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_5_out[] = {
{"", 64, spacelink_ldpc_decoder_default_5_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_6_in_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_6_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_6_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_6_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_6_out_data[] = {
255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_6_out[] = {
{"", 64, spacelink_ldpc_decoder_default_6_out_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_7_in_data[] = {
127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,
127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,
127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,
127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,127,
128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,
128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,
128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,
128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,128,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_7_in[] = {
{"", 1024, spacelink_ldpc_decoder_default_7_in_data + 0},
{"", 1024, spacelink_ldpc_decoder_default_7_in_data + 128},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_default_7_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_default_7_out_data[] = {
255,255,255,255,255,255,255,255,0,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_ldpc_decoder_default_7_out[] = {
{"", 64, spacelink_ldpc_decoder_default_7_out_data + 0},
{"", 64, spacelink_ldpc_decoder_default_7_out_data + 8},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_DECODER_DEFAULT_CASES 8
static const spacelink_case spacelink_ldpc_decoder_default[8] = {
{"clean", spacelink_ldpc_decoder_default_0_in, spacelink_ldpc_decoder_default_0_stages, spacelink_ldpc_decoder_default_0_out,
 "[{\"success\":true,\"iterations\":1},{\"success\":true,\"iterations\":1},{\"success\":true,\"iterations\":1}]"},
{"hard_errors", spacelink_ldpc_decoder_default_1_in, spacelink_ldpc_decoder_default_1_stages, spacelink_ldpc_decoder_default_1_out,
 "[{\"success\":true,\"iterations\":2},{\"success\":true,\"iterations\":2},{\"success\":true,\"iterations\":3},{\"success\":true,\"iterations\":3}]"},
{"noise_at_4_db", spacelink_ldpc_decoder_default_2_in, spacelink_ldpc_decoder_default_2_stages, spacelink_ldpc_decoder_default_2_out,
 "[{\"success\":true,\"iterations\":2},{\"success\":true,\"iterations\":3}]"},
{"noise_at_2_db", spacelink_ldpc_decoder_default_3_in, spacelink_ldpc_decoder_default_3_stages, spacelink_ldpc_decoder_default_3_out,
 "[{\"success\":true,\"iterations\":4}]"},
{"strong_noisy_signal", spacelink_ldpc_decoder_default_4_in, spacelink_ldpc_decoder_default_4_stages, spacelink_ldpc_decoder_default_4_out,
 "[{\"success\":true,\"iterations\":2}]"},
{"erasures", spacelink_ldpc_decoder_default_5_in, spacelink_ldpc_decoder_default_5_stages, spacelink_ldpc_decoder_default_5_out,
 "[{\"success\":true,\"iterations\":2}]"},
{"no_confidence", spacelink_ldpc_decoder_default_6_in, spacelink_ldpc_decoder_default_6_stages, spacelink_ldpc_decoder_default_6_out,
 "[{\"success\":false,\"iterations\":64}]"},
{"rails", spacelink_ldpc_decoder_default_7_in, spacelink_ldpc_decoder_default_7_stages, spacelink_ldpc_decoder_default_7_out,
 "[{\"success\":true,\"iterations\":1},{\"success\":true,\"iterations\":1}]"},
};
#endif
