/* Reference vectors for: spacelink hdl tc_transmitter --code ldpc128 */
#ifndef SPACELINK_TC_TRANSMITTER_CODE_LDPC128_H
#define SPACELINK_TC_TRANSMITTER_CODE_LDPC128_H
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

static const uint8_t spacelink_tc_transmitter_code_ldpc128_0_in_data[] = {
64,199,38,218,185,237,194,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,227,232,119,150,170,202,197,46,
87,172,161,24,247,239,205,53,126,68,169,47,102,108,202,46,93,189,174,61,172,229,9,179,184,172,244,97,35,36,160,131,
174,120,110,166,149,212,148,102,152,
0};
static const spacelink_packet spacelink_tc_transmitter_code_ldpc128_0_in[] = {
{"", 8, spacelink_tc_transmitter_code_ldpc128_0_in_data + 0},
{"", 56, spacelink_tc_transmitter_code_ldpc128_0_in_data + 1},
{"", 64, spacelink_tc_transmitter_code_ldpc128_0_in_data + 8},
{"", 72, spacelink_tc_transmitter_code_ldpc128_0_in_data + 16},
{"", 120, spacelink_tc_transmitter_code_ldpc128_0_in_data + 25},
{"", 128, spacelink_tc_transmitter_code_ldpc128_0_in_data + 40},
{"", 136, spacelink_tc_transmitter_code_ldpc128_0_in_data + 56},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_code_ldpc128_0_stages_data[] = {
64,85,85,85,85,85,85,85,199,38,218,185,237,194,142,85,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,
227,85,85,85,85,85,85,85,232,119,150,170,202,197,46,87,172,161,24,247,239,205,53,85,126,68,169,47,102,108,202,46,
93,189,174,61,172,229,9,179,184,172,244,97,35,36,160,131,174,120,110,166,149,212,148,102,152,85,85,85,85,85,85,85,
64,85,85,85,85,85,85,85,17,8,185,7,201,231,127,155,199,38,218,185,237,194,142,85,231,126,90,66,197,74,18,90,
79,196,14,58,175,175,21,170,97,191,28,72,187,15,255,76,232,193,25,233,171,102,16,246,193,204,130,222,241,99,132,62,
227,85,85,85,85,85,85,85,42,222,16,131,183,27,122,145,232,119,150,170,202,197,46,87,50,247,51,57,47,229,248,150,
172,161,24,247,239,205,53,85,181,95,96,98,184,252,70,104,126,68,169,47,102,108,202,46,137,87,77,1,159,235,84,16,
93,189,174,61,172,229,9,179,26,48,70,55,40,248,127,54,184,172,244,97,35,36,160,131,213,67,224,152,248,219,136,213,
174,120,110,166,149,212,148,102,76,80,211,123,41,22,2,63,152,85,85,85,85,85,85,85,41,126,247,242,2,16,16,124,
191,108,203,15,61,188,83,160,125,129,150,166,248,185,119,91,56,31,68,227,133,43,136,160,139,247,117,227,244,20,26,154,
176,253,144,96,199,70,19,95,13,54,51,233,138,81,247,140,23,248,135,179,195,143,22,3,173,69,173,127,192,61,140,254,
28,108,203,15,61,188,83,160,70,87,63,34,134,69,114,81,23,78,8,240,162,44,40,162,94,126,28,152,30,187,240,86,
83,152,134,173,135,36,51,160,217,214,79,195,137,162,78,168,129,125,55,117,14,133,204,219,229,222,98,160,174,181,92,208,
162,132,48,103,196,12,15,70,118,185,105,150,25,166,119,246,71,149,106,59,75,205,166,118,185,202,207,57,201,133,128,21,
81,65,240,252,253,61,146,147,32,217,252,218,24,72,10,255,103,108,203,15,61,188,83,160,69,247,216,83,51,78,24,188,
0};
static const spacelink_packet spacelink_tc_transmitter_code_ldpc128_0_stages[] = {
{"filled", 768, spacelink_tc_transmitter_code_ldpc128_0_stages_data + 0},
{"codewords", 1536, spacelink_tc_transmitter_code_ldpc128_0_stages_data + 96},
{"randomized", 1536, spacelink_tc_transmitter_code_ldpc128_0_stages_data + 288},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_code_ldpc128_0_out_data[] = {
3,71,118,199,39,40,149,176,191,108,203,15,61,188,83,160,125,129,150,166,248,185,119,91,3,71,118,199,39,40,149,176,
56,31,68,227,133,43,136,160,139,247,117,227,244,20,26,154,3,71,118,199,39,40,149,176,176,253,144,96,199,70,19,95,
13,54,51,233,138,81,247,140,3,71,118,199,39,40,149,176,23,248,135,179,195,143,22,3,173,69,173,127,192,61,140,254,
28,108,203,15,61,188,83,160,70,87,63,34,134,69,114,81,3,71,118,199,39,40,149,176,23,78,8,240,162,44,40,162,
94,126,28,152,30,187,240,86,83,152,134,173,135,36,51,160,217,214,79,195,137,162,78,168,3,71,118,199,39,40,149,176,
129,125,55,117,14,133,204,219,229,222,98,160,174,181,92,208,162,132,48,103,196,12,15,70,118,185,105,150,25,166,119,246,
3,71,118,199,39,40,149,176,71,149,106,59,75,205,166,118,185,202,207,57,201,133,128,21,81,65,240,252,253,61,146,147,
32,217,252,218,24,72,10,255,103,108,203,15,61,188,83,160,69,247,216,83,51,78,24,188,
0};
static const spacelink_packet spacelink_tc_transmitter_code_ldpc128_0_out[] = {
{"", 192, spacelink_tc_transmitter_code_ldpc128_0_out_data + 0},
{"", 192, spacelink_tc_transmitter_code_ldpc128_0_out_data + 24},
{"", 192, spacelink_tc_transmitter_code_ldpc128_0_out_data + 48},
{"", 320, spacelink_tc_transmitter_code_ldpc128_0_out_data + 72},
{"", 320, spacelink_tc_transmitter_code_ldpc128_0_out_data + 112},
{"", 320, spacelink_tc_transmitter_code_ldpc128_0_out_data + 152},
{"", 448, spacelink_tc_transmitter_code_ldpc128_0_out_data + 192},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_CODE_LDPC128_CASES 1
static const spacelink_case spacelink_tc_transmitter_code_ldpc128[1] = {
{"boundary_lengths", spacelink_tc_transmitter_code_ldpc128_0_in, spacelink_tc_transmitter_code_ldpc128_0_stages, spacelink_tc_transmitter_code_ldpc128_0_out,
 "[]"},
};
#endif
