/* The relations in the answer of rees. */
#ifndef QTH_REES_RELATIONS_H
#define QTH_REES_RELATIONS_H

#include "tower.h"

void rees_relations_open(Job *job); /* enters that none are known, and that the levels are not complete */
void rees_relations_enter(Job *job, Tower *T, bool levels_complete);

#endif
