/* Reference vectors for: spacelink hdl ldpc_encoder --code ldpc128 */
#ifndef SPACELINK_LDPC_ENCODER_DEFAULT_H
#define SPACELINK_LDPC_ENCODER_DEFAULT_H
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

static const uint8_t spacelink_ldpc_encoder_default_0_in_data[] = {
128,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,128,0,0,0,0,0,0,0,0,0,128,0,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_0_in[] = {
{"", 64, spacelink_ldpc_encoder_default_0_in_data + 0},
{"", 64, spacelink_ldpc_encoder_default_0_in_data + 8},
{"", 64, spacelink_ldpc_encoder_default_0_in_data + 16},
{"", 64, spacelink_ldpc_encoder_default_0_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_default_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_0_out_data[] = {
128,0,0,0,0,0,0,0,14,105,22,107,239,76,11,194,0,0,128,0,0,0,0,0,119,102,19,126,187,36,132,24,
0,0,0,0,128,0,0,0,196,128,254,185,205,83,167,19,0,0,0,0,0,0,128,0,78,170,34,250,70,94,234,17,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_0_out[] = {
{"", 128, spacelink_ldpc_encoder_default_0_out_data + 0},
{"", 128, spacelink_ldpc_encoder_default_0_out_data + 16},
{"", 128, spacelink_ldpc_encoder_default_0_out_data + 32},
{"", 128, spacelink_ldpc_encoder_default_0_out_data + 48},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_1_in_data[] = {
0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_1_in[] = {
{"", 64, spacelink_ldpc_encoder_default_1_in_data + 0},
{"", 64, spacelink_ldpc_encoder_default_1_in_data + 8},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_default_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_1_out_data[] = {
0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,255,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_1_out[] = {
{"", 128, spacelink_ldpc_encoder_default_1_out_data + 0},
{"", 128, spacelink_ldpc_encoder_default_1_out_data + 16},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_2_in_data[] = {
17,177,86,145,0,13,138,253,73,9,85,208,233,72,166,47,192,164,62,113,114,43,134,34,62,254,152,129,56,107,130,234,
0,184,202,99,179,1,119,158,13,163,0,0,158,190,156,207,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_2_in[] = {
{"", 64, spacelink_ldpc_encoder_default_2_in_data + 0},
{"", 128, spacelink_ldpc_encoder_default_2_in_data + 8},
{"", 192, spacelink_ldpc_encoder_default_2_in_data + 24},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_default_2_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_2_out_data[] = {
17,177,86,145,0,13,138,253,206,67,192,168,239,240,177,75,73,9,85,208,233,72,166,47,42,156,49,175,72,104,19,245,
192,164,62,113,114,43,134,34,97,219,109,154,63,6,149,81,62,254,152,129,56,107,130,234,26,233,153,244,126,105,225,100,
0,184,202,99,179,1,119,158,221,123,131,62,223,87,134,190,13,163,0,0,158,190,156,207,113,186,141,18,153,131,182,79,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_2_out[] = {
{"", 128, spacelink_ldpc_encoder_default_2_out_data + 0},
{"", 256, spacelink_ldpc_encoder_default_2_out_data + 16},
{"", 384, spacelink_ldpc_encoder_default_2_out_data + 48},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_3_in_data[] = {
62,167,200,195,70,201,56,136,85,144,16,159,196,27,136,209,202,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_3_in[] = {
{"", 8, spacelink_ldpc_encoder_default_3_in_data + 0},
{"", 56, spacelink_ldpc_encoder_default_3_in_data + 1},
{"", 72, spacelink_ldpc_encoder_default_3_in_data + 8},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_encoder_default_3_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_encoder_default_3_out_data[] = {
62,85,85,85,85,85,85,85,136,199,208,233,130,72,129,63,167,200,195,70,201,56,136,85,213,199,49,57,254,139,39,68,
85,144,16,159,196,27,136,209,156,43,61,202,102,115,75,166,202,85,85,85,85,85,85,85,43,190,178,83,219,226,92,202,
0};
static const spacelink_packet spacelink_ldpc_encoder_default_3_out[] = {
{"", 128, spacelink_ldpc_encoder_default_3_out_data + 0},
{"", 128, spacelink_ldpc_encoder_default_3_out_data + 16},
{"", 256, spacelink_ldpc_encoder_default_3_out_data + 32},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_ENCODER_DEFAULT_CASES 4
static const spacelink_case spacelink_ldpc_encoder_default[4] = {
{"generator_rows", spacelink_ldpc_encoder_default_0_in, spacelink_ldpc_encoder_default_0_stages, spacelink_ldpc_encoder_default_0_out,
 "[]"},
{"zeros_and_ones", spacelink_ldpc_encoder_default_1_in, spacelink_ldpc_encoder_default_1_stages, spacelink_ldpc_encoder_default_1_out,
 "[]"},
{"random", spacelink_ldpc_encoder_default_2_in, spacelink_ldpc_encoder_default_2_stages, spacelink_ldpc_encoder_default_2_out,
 "[]"},
{"fill", spacelink_ldpc_encoder_default_3_in, spacelink_ldpc_encoder_default_3_stages, spacelink_ldpc_encoder_default_3_out,
 "[]"},
};
#endif
