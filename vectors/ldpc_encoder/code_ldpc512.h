/* Reference vectors for: spacelink hdl ldpc_encoder --code ldpc512 */
#ifndef SPACELINK_LDPC_ENCODER_CODE_LDPC512_H
#define SPACELINK_LDPC_ENCODER_CODE_LDPC512_H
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

static const uint8_t spacelink_ldpc_encoder_code_ldpc512_0_in_data[] = {
128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,
0};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc512_0_in[] = {
{"", 256, spacelink_ldpc_encoder_code_ldpc512_0_in_data + 0},
{"", 256, spacelink_ldpc_encoder_code_ldpc512_0_in_data + 32},
{"", 256, spacelink_ldpc_encoder_code_ldpc512_0_in_data + 64},
{"", 256, spacelink_ldpc_encoder_code_ldpc512_0_in_data + 96},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc512_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_code_ldpc512_0_out_data[] = {
128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
29,33,121,74,34,118,31,174,89,148,80,20,37,126,19,13,116,214,5,64,3,121,64,20,45,173,235,156,162,94,241,46,
0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
96,224,182,98,60,92,229,18,77,44,129,236,199,244,105,171,32,103,141,191,183,82,62,206,43,84,185,6,169,219,233,140,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
246,115,155,207,84,39,62,119,22,123,218,18,12,108,71,116,76,7,30,255,94,50,167,89,49,56,103,12,9,92,57,181,
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,
40,112,107,208,69,48,2,88,45,171,133,240,91,146,1,208,141,253,238,45,157,132,202,136,179,113,250,230,58,78,176,126,
0};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc512_0_out[] = {
{"", 512, spacelink_ldpc_encoder_code_ldpc512_0_out_data + 0},
{"", 512, spacelink_ldpc_encoder_code_ldpc512_0_out_data + 64},
{"", 512, spacelink_ldpc_encoder_code_ldpc512_0_out_data + 128},
{"", 512, spacelink_ldpc_encoder_code_ldpc512_0_out_data + 192},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_ENCODER_CODE_LDPC512_CASES 1
static const spacelink_case spacelink_ldpc_encoder_code_ldpc512[1] = {
{"generator_rows", spacelink_ldpc_encoder_code_ldpc512_0_in, spacelink_ldpc_encoder_code_ldpc512_0_stages, spacelink_ldpc_encoder_code_ldpc512_0_out,
 "[]"},
};
#endif
