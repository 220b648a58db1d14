/* Reference vectors for: spacelink hdl rs_encoder --interleave 1 --frame-length 32 --basis conventional */
#ifndef SPACELINK_RS_ENCODER_BASIS_CONVENTIONAL_H
#define SPACELINK_RS_ENCODER_BASIS_CONVENTIONAL_H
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

static const uint8_t spacelink_rs_encoder_basis_conventional_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_rs_encoder_basis_conventional_0_in[] = {
{"", 256, spacelink_rs_encoder_basis_conventional_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_rs_encoder_basis_conventional_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_rs_encoder_basis_conventional_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
232,63,134,117,201,237,81,67,242,138,181,43,21,181,98,17,48,155,157,176,227,181,237,9,141,58,57,26,148,123,88,197,
0};
static const spacelink_packet spacelink_rs_encoder_basis_conventional_0_out[] = {
{"", 512, spacelink_rs_encoder_basis_conventional_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_RS_ENCODER_BASIS_CONVENTIONAL_CASES 1
static const spacelink_case spacelink_rs_encoder_basis_conventional[1] = {
{"counting", spacelink_rs_encoder_basis_conventional_0_in, spacelink_rs_encoder_basis_conventional_0_stages, spacelink_rs_encoder_basis_conventional_0_out,
 "[{\"length_error\":false}]"},
};
#endif
