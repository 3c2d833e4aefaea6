/**
 * The helper numbers of Jecklin and Strickler 1954. They approximate a net reserve curve, stay constant as the policy
 * ages, and add up over a group.
 */
@NullMarked
package reserves.core.helpers;

import org.jspecify.annotations.NullMarked;
