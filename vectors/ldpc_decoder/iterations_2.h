/* Reference vectors for: spacelink hdl ldpc_decoder --code ldpc128 --iterations 2 */
#ifndef SPACELINK_LDPC_DECODER_ITERATIONS_2_H
#define SPACELINK_LDPC_DECODER_ITERATIONS_2_H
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

static const uint8_t spacelink_ldpc_decoder_iterations_2_0_in_data[] = {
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
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_0_in[] = {
{"", 1024, spacelink_ldpc_decoder_iterations_2_0_in_data + 0},
{"", 1024, spacelink_ldpc_decoder_iterations_2_0_in_data + 128},
{"", 1024, spacelink_ldpc_decoder_iterations_2_0_in_data + 256},
{"", 1024, spacelink_ldpc_decoder_iterations_2_0_in_data + 384},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_iterations_2_0_out_data[] = {
108,88,145,102,150,233,74,5,83,234,175,37,228,211,212,138,45,73,157,63,191,86,25,192,74,208,82,248,155,243,139,85,
0};
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_0_out[] = {
{"", 64, spacelink_ldpc_decoder_iterations_2_0_out_data + 0},
{"", 64, spacelink_ldpc_decoder_iterations_2_0_out_data + 8},
{"", 64, spacelink_ldpc_decoder_iterations_2_0_out_data + 16},
{"", 64, spacelink_ldpc_decoder_iterations_2_0_out_data + 24},
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_iterations_2_1_in_data[] = {
9,40,220,215,78,83,224,195,204,43,94,150,227,230,33,50,225,73,36,30,28,235,250,243,38,240,228,214,1,52,193,17,
57,81,236,48,25,26,14,12,184,26,191,60,88,196,248,241,13,183,42,234,181,22,239,19,24,211,71,184,50,232,27,15,
229,19,2,45,76,199,26,17,25,49,203,192,227,2,29,46,49,56,220,55,31,28,243,234,224,233,199,13,48,10,255,0,
64,62,25,224,31,223,231,222,233,201,36,254,46,207,38,56,49,223,27,177,216,7,82,57,46,25,49,42,10,14,185,27,
0};
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_1_in[] = {
{"", 1024, spacelink_ldpc_decoder_iterations_2_1_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_iterations_2_1_out_data[] = {
206,99,121,141,220,88,164,169,
0};
static const spacelink_packet spacelink_ldpc_decoder_iterations_2_1_out[] = {
{"", 64, spacelink_ldpc_decoder_iterations_2_1_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_DECODER_ITERATIONS_2_CASES 2
static const spacelink_case spacelink_ldpc_decoder_iterations_2[2] = {
{"hard_errors", spacelink_ldpc_decoder_iterations_2_0_in, spacelink_ldpc_decoder_iterations_2_0_stages, spacelink_ldpc_decoder_iterations_2_0_out,
 "[{\"success\":true,\"iterations\":2},{\"success\":true,\"iterations\":2},{\"success\":false,\"iterations\":2},{\"success\":false,\"iterations\":2}]"},
{"noise_at_2_db", spacelink_ldpc_decoder_iterations_2_1_in, spacelink_ldpc_decoder_iterations_2_1_stages, spacelink_ldpc_decoder_iterations_2_1_out,
 "[{\"success\":false,\"iterations\":2}]"},
};
#endif
