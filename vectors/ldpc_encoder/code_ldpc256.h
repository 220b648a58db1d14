/* Reference vectors for: spacelink hdl ldpc_encoder --code ldpc256 */
#ifndef SPACELINK_LDPC_ENCODER_CODE_LDPC256_H
#define SPACELINK_LDPC_ENCODER_CODE_LDPC256_H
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

static const uint8_t spacelink_ldpc_encoder_code_ldpc256_0_in_data[] = {
128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,
0};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc256_0_in[] = {
{"", 128, spacelink_ldpc_encoder_code_ldpc256_0_in_data + 0},
{"", 128, spacelink_ldpc_encoder_code_ldpc256_0_in_data + 16},
{"", 128, spacelink_ldpc_encoder_code_ldpc256_0_in_data + 32},
{"", 128, spacelink_ldpc_encoder_code_ldpc256_0_in_data + 48},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc256_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_code_ldpc256_0_out_data[] = {
128,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,115,245,232,57,2,32,206,81,54,237,104,233,243,158,177,98,
0,0,0,0,128,0,0,0,0,0,0,0,0,0,0,0,186,200,18,192,188,210,67,121,71,134,217,40,90,9,9,92,
0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,125,248,63,118,165,255,76,56,142,108,13,78,2,94,183,18,
0,0,0,0,0,0,0,0,0,0,0,0,128,0,0,0,186,163,123,50,96,203,49,197,208,246,106,49,250,245,17,188,
0};
static const spacelink_packet spacelink_ldpc_encoder_code_ldpc256_0_out[] = {
{"", 256, spacelink_ldpc_encoder_code_ldpc256_0_out_data + 0},
{"", 256, spacelink_ldpc_encoder_code_ldpc256_0_out_data + 32},
{"", 256, spacelink_ldpc_encoder_code_ldpc256_0_out_data + 64},
{"", 256, spacelink_ldpc_encoder_code_ldpc256_0_out_data + 96},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_ENCODER_CODE_LDPC256_CASES 1
static const spacelink_case spacelink_ldpc_encoder_code_ldpc256[1] = {
{"generator_rows", spacelink_ldpc_encoder_code_ldpc256_0_in, spacelink_ldpc_encoder_code_ldpc256_0_stages, spacelink_ldpc_encoder_code_ldpc256_0_out,
 "[]"},
};
#endif
