/* Reference vectors for: spacelink hdl tc_receiver --code ldpc128 --ldpc-issue 3 --iterations 6 */
#ifndef SPACELINK_TC_RECEIVER_LDPC_ISSUE_3_H
#define SPACELINK_TC_RECEIVER_LDPC_ISSUE_3_H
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

static const uint8_t spacelink_tc_receiver_ldpc_issue_3_0_in_data[] = {
224,224,224,224,224,224,32,32,224,32,224,224,224,32,32,32,224,32,32,32,224,32,32,224,32,32,224,224,224,32,32,32,
224,224,32,224,224,32,32,32,224,224,32,224,32,224,224,224,32,224,224,32,224,32,224,32,32,224,32,32,224,224,224,224,
32,32,224,224,32,32,32,32,224,224,32,224,224,224,32,224,32,224,224,32,32,32,32,224,224,32,224,32,32,32,224,32,
224,32,32,224,32,224,224,224,32,32,32,224,32,224,224,32,224,32,224,224,32,224,32,224,224,32,224,32,32,32,224,224,
32,32,224,224,224,32,32,32,224,32,224,32,224,224,32,224,32,224,32,224,32,32,224,224,224,224,32,32,224,32,224,32,
224,224,224,224,32,224,32,32,32,32,32,224,224,224,224,224,224,32,224,224,224,32,32,32,224,32,224,32,224,224,32,224,
224,32,224,32,224,32,224,32,
0};
static const spacelink_packet spacelink_tc_receiver_ldpc_issue_3_0_in[] = {
{"", 1600, spacelink_tc_receiver_ldpc_issue_3_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tc_receiver_ldpc_issue_3_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_receiver_ldpc_issue_3_0_out_data[] = {
48,27,0,7,0,0,76,169,
0};
static const spacelink_packet spacelink_tc_receiver_ldpc_issue_3_0_out[] = {
{"", 64, spacelink_tc_receiver_ldpc_issue_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TC_RECEIVER_LDPC_ISSUE_3_CASES 1
static const spacelink_case spacelink_tc_receiver_ldpc_issue_3[1] = {
{"annex_f", spacelink_tc_receiver_ldpc_issue_3_0_in, spacelink_tc_receiver_ldpc_issue_3_0_stages, spacelink_tc_receiver_ldpc_issue_3_0_out,
 "[{\"position\":0,\"inverted\":false,\"octets\":8,\"corrected\":0,\"end\":\"inactive\"}]"},
};
#endif
