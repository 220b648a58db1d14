/* Reference vectors for: spacelink hdl tc_receiver --start-errors 0 */
#ifndef SPACELINK_TC_RECEIVER_START_ERRORS_0_H
#define SPACELINK_TC_RECEIVER_START_ERRORS_0_H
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

static const uint8_t spacelink_tc_receiver_start_errors_0_0_in_data[] = {
107,144,222,248,242,167,152,213,118,148,87,20,146,33,72,184,16,160,197,197,197,197,197,197,197,121,85,85,148,111,142,236,
211,141,248,250,27,249,212,35,2,77,1,185,58,7,58,58,58,58,58,58,58,134,85,85,
0};
static const spacelink_packet spacelink_tc_receiver_start_errors_0_0_in[] = {
{"", 448, spacelink_tc_receiver_start_errors_0_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_start_errors_0_0_stages[] = {
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_start_errors_0_0_out[] = {
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_START_ERRORS_0_CASES 1
static const spacelink_case spacelink_tc_receiver_start_errors_0[1] = {
{"start_with_1_errors", spacelink_tc_receiver_start_errors_0_0_in, spacelink_tc_receiver_start_errors_0_0_stages, spacelink_tc_receiver_start_errors_0_0_out,
 "[]"},
};
#endif
