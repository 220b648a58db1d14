/* Reference vectors for: spacelink hdl aes_cmac */
#ifndef SPACELINK_AES_CMAC_DEFAULT_H
#define SPACELINK_AES_CMAC_DEFAULT_H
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

static const uint8_t spacelink_aes_cmac_default_0_in_data[] = {
96,61,235,16,21,202,113,190,43,115,174,240,133,125,119,129,31,53,44,7,59,97,8,215,45,152,16,163,9,20,223,244,
96,61,235,16,21,202,113,190,43,115,174,240,133,125,119,129,31,53,44,7,59,97,8,215,45,152,16,163,9,20,223,244,
107,193,190,226,46,64,159,150,233,61,126,17,115,147,23,42,96,61,235,16,21,202,113,190,43,115,174,240,133,125,119,129,
31,53,44,7,59,97,8,215,45,152,16,163,9,20,223,244,107,193,190,226,46,64,159,150,233,61,126,17,115,147,23,42,
174,45,138,87,96,61,235,16,21,202,113,190,43,115,174,240,133,125,119,129,31,53,44,7,59,97,8,215,45,152,16,163,
9,20,223,244,107,193,190,226,46,64,159,150,233,61,126,17,115,147,23,42,174,45,138,87,30,3,172,156,158,183,111,172,
69,175,142,81,48,200,28,70,163,92,228,17,96,61,235,16,21,202,113,190,43,115,174,240,133,125,119,129,31,53,44,7,
59,97,8,215,45,152,16,163,9,20,223,244,107,193,190,226,46,64,159,150,233,61,126,17,115,147,23,42,174,45,138,87,
30,3,172,156,158,183,111,172,69,175,142,81,48,200,28,70,163,92,228,17,229,251,193,25,26,10,82,239,246,159,36,69,
223,79,155,23,173,43,65,123,230,108,55,16,
0};
static const spacelink_packet spacelink_aes_cmac_default_0_in[] = {
{"", 256, spacelink_aes_cmac_default_0_in_data + 0},
{"", 384, spacelink_aes_cmac_default_0_in_data + 32},
{"", 416, spacelink_aes_cmac_default_0_in_data + 80},
{"", 576, spacelink_aes_cmac_default_0_in_data + 132},
{"", 768, spacelink_aes_cmac_default_0_in_data + 204},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_aes_cmac_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_aes_cmac_default_0_out_data[] = {
2,137,98,246,27,123,248,158,252,107,85,31,70,103,217,131,40,167,2,63,69,46,143,130,189,75,242,141,140,55,195,92,
21,103,39,220,8,120,148,74,2,60,31,224,59,173,109,147,170,243,216,241,222,86,64,194,50,245,177,105,185,201,17,230,
225,153,33,144,84,159,110,213,105,106,44,5,108,49,84,16,
0};
static const spacelink_packet spacelink_aes_cmac_default_0_out[] = {
{"", 128, spacelink_aes_cmac_default_0_out_data + 0},
{"", 128, spacelink_aes_cmac_default_0_out_data + 16},
{"", 128, spacelink_aes_cmac_default_0_out_data + 32},
{"", 128, spacelink_aes_cmac_default_0_out_data + 48},
{"", 128, spacelink_aes_cmac_default_0_out_data + 64},
{NULL, 0, NULL}};
static const uint8_t spacelink_aes_cmac_default_1_in_data[] = {
187,83,78,168,182,122,152,136,5,56,87,187,162,127,75,212,192,249,152,194,44,190,192,233,129,123,237,4,4,176,26,156,
250,38,173,252,2,204,75,108,203,90,134,73,161,164,240,133,114,236,94,69,140,54,212,81,173,84,173,27,238,188,137,71,
49,219,216,93,117,85,123,165,0,108,192,204,161,111,20,175,9,232,135,216,192,211,137,243,129,103,154,8,161,214,127,238,
110,151,91,213,82,251,148,103,234,148,242,117,237,94,92,51,167,14,21,43,203,152,252,229,155,45,234,219,29,29,242,41,
139,253,111,141,101,211,22,69,17,183,93,53,220,56,64,95,32,101,224,38,40,40,104,48,235,39,57,180,227,104,253,2,
255,23,122,76,203,63,45,18,107,176,169,111,248,14,239,106,77,72,159,234,203,254,123,94,128,61,241,200,64,28,11,110,
237,12,184,216,94,93,239,95,208,144,72,121,143,249,57,243,134,169,37,40,178,254,183,166,202,69,82,8,194,244,23,137,
5,155,146,132,228,57,182,25,196,196,220,28,87,209,173,14,66,40,219,42,109,24,78,174,99,130,241,91,227,68,245,139,
59,175,170,92,1,86,92,204,211,103,197,215,130,115,76,29,147,245,177,171,73,231,150,173,109,227,209,212,45,12,229,22,
47,31,164,3,96,88,131,150,66,76,167,250,91,213,239,205,56,223,77,166,73,74,184,7,176,162,168,24,149,121,178,51,
189,22,127,16,125,219,84,224,0,95,67,114,22,184,90,203,226,14,22,128,215,62,100,172,7,188,112,20,129,109,230,11,
181,58,205,50,48,113,253,166,126,223,91,89,164,189,128,156,27,
0};
static const spacelink_packet spacelink_aes_cmac_default_1_in[] = {
{"", 264, spacelink_aes_cmac_default_1_in_data + 0},
{"", 376, spacelink_aes_cmac_default_1_in_data + 33},
{"", 384, spacelink_aes_cmac_default_1_in_data + 80},
{"", 392, spacelink_aes_cmac_default_1_in_data + 128},
{"", 504, spacelink_aes_cmac_default_1_in_data + 177},
{"", 512, spacelink_aes_cmac_default_1_in_data + 240},
{"", 520, spacelink_aes_cmac_default_1_in_data + 304},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_aes_cmac_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_aes_cmac_default_1_out_data[] = {
52,35,94,142,106,21,216,68,228,233,52,153,57,76,180,137,54,210,73,228,192,197,62,242,123,220,218,252,11,47,200,162,
5,155,255,37,86,43,225,58,206,222,180,222,239,28,36,176,123,156,116,73,180,228,43,92,213,6,120,59,214,207,79,254,
184,146,250,159,83,236,65,101,6,141,81,56,205,25,34,220,129,40,129,30,90,86,79,32,109,243,95,60,231,76,230,183,
39,69,183,31,101,146,19,26,19,2,230,248,44,139,58,180,
0};
static const spacelink_packet spacelink_aes_cmac_default_1_out[] = {
{"", 128, spacelink_aes_cmac_default_1_out_data + 0},
{"", 128, spacelink_aes_cmac_default_1_out_data + 16},
{"", 128, spacelink_aes_cmac_default_1_out_data + 32},
{"", 128, spacelink_aes_cmac_default_1_out_data + 48},
{"", 128, spacelink_aes_cmac_default_1_out_data + 64},
{"", 128, spacelink_aes_cmac_default_1_out_data + 80},
{"", 128, spacelink_aes_cmac_default_1_out_data + 96},
{NULL, 0, NULL}};
static const uint8_t spacelink_aes_cmac_default_2_in_data[] = {
226,73,196,14,138,81,83,206,185,111,83,23,72,128,89,177,96,127,252,16,132,141,202,139,212,247,242,179,171,15,205,74,
127,186,98,192,155,13,23,239,186,131,249,45,21,24,86,127,187,174,139,37,192,173,59,235,74,186,121,9,93,202,66,128,
160,89,118,243,56,55,5,242,61,39,123,38,105,110,120,204,225,198,101,255,82,74,47,227,161,255,166,88,142,227,203,199,
40,52,217,100,120,23,63,31,
0};
static const spacelink_packet spacelink_aes_cmac_default_2_in[] = {
{"", 8, spacelink_aes_cmac_default_2_in_data + 0},
{"", 320, spacelink_aes_cmac_default_2_in_data + 1},
{"", 248, spacelink_aes_cmac_default_2_in_data + 41},
{"", 256, spacelink_aes_cmac_default_2_in_data + 72},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_aes_cmac_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_aes_cmac_default_2_out_data[] = {
109,125,89,77,197,41,46,212,235,138,143,226,42,202,145,137,27,59,199,148,89,70,94,232,191,131,41,20,188,193,63,246,
0};
static const spacelink_packet spacelink_aes_cmac_default_2_out[] = {
{"", 128, spacelink_aes_cmac_default_2_out_data + 0},
{"", 128, spacelink_aes_cmac_default_2_out_data + 16},
{NULL, 0, NULL}};

#define SPACELINK_AES_CMAC_DEFAULT_CASES 3
static const spacelink_case spacelink_aes_cmac_default[3] = {
{"nist_examples", spacelink_aes_cmac_default_0_in, spacelink_aes_cmac_default_0_stages, spacelink_aes_cmac_default_0_out,
 "[{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false}]"},
{"boundary_lengths", spacelink_aes_cmac_default_1_in, spacelink_aes_cmac_default_1_stages, spacelink_aes_cmac_default_1_out,
 "[{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false},{\"length_error\":false}]"},
{"inside_the_key", spacelink_aes_cmac_default_2_in, spacelink_aes_cmac_default_2_stages, spacelink_aes_cmac_default_2_out,
 "[{\"length_error\":true},{\"length_error\":false},{\"length_error\":true},{\"length_error\":false}]"},
};
#endif
